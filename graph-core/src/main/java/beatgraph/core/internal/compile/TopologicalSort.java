package beatgraph.core.internal.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Orders vertices so that each follows all that it needs, and reports cycles. */
final class TopologicalSort {
  private static final int MOST_NAMED = 12;

  private TopologicalSort() {}

  /** Returns every vertex. The wire that closes a cycle leads to a later one. */
  static List<Vertex> sort(List<Vertex> vertices, ProblemCollector problems) {
    List<Vertex> sorted = new ArrayList<>(vertices.size());
    Map<Vertex, Integer> depths = new HashMap<>(vertices.size());
    List<Vertex> path = new ArrayList<>();
    Deque<Iterator<Vertex>> unvisited = new ArrayDeque<>();
    unvisited.push(vertices.iterator());
    Integer finished = -1;
    while (!path.isEmpty() || unvisited.element().hasNext()) {
      if (unvisited.element().hasNext()) {
        Vertex next = unvisited.element().next();
        Integer depth = depths.putIfAbsent(next, path.size());
        if (depth == null) {
          path.add(next);
          unvisited.push(next.dependencies.iterator());
        } else if (depth >= 0) {
          problems.error(next.position, "a cycle: " + describe(path.subList(depth, path.size())));
        }
      } else {
        unvisited.pop();
        Vertex done = path.remove(path.size() - 1);
        depths.put(done, finished);
        sorted.add(done);
      }
    }
    return sorted;
  }

  /** Names a loop in the direction in which its nodes read each other. */
  private static String describe(List<Vertex> loop) {
    List<String> ids =
        loop.stream()
            .filter(vertex -> vertex.role == Vertex.VertexRole.NODE)
            .map(v -> v.id)
            .toList();
    List<String> named = new ArrayList<>(ids.subList(0, Math.min(ids.size(), MOST_NAMED)));
    if (ids.size() > MOST_NAMED) {
      named.add("(" + (ids.size() - MOST_NAMED) + " more)");
    }
    named.add(ids.get(0));
    return String.join(" -> ", named);
  }
}
