package beatgraph.core.math;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Follows which of many spans hold a moving position. A move costs only the edges that it crosses,
 * and allocates nothing.
 */
public final class Spans {
  /** Is told of each span that the position enters or leaves. */
  @FunctionalInterface
  public interface Listener {
    /** The span with this index now holds the position, or no longer does. */
    void crossed(int span, boolean isInside);
  }

  private record Edge(double position, int span, boolean isStart) {}

  private final Edge[] edges;
  private final Listener listener;
  private int passed;

  /** Starts before all spans. Each runs from its start up to but excluding its end. */
  public Spans(double[] starts, double[] ends, Listener listener) {
    this.listener = listener;
    List<Edge> all = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      if (starts[i] < ends[i]) {
        all.add(new Edge(starts[i], i, true));
        all.add(new Edge(ends[i], i, false));
      }
    }
    all.sort(Comparator.comparingDouble(Edge::position));
    edges = all.toArray(Edge[]::new);
  }

  /** Moves forward or back, through each edge on the way. */
  public void moveTo(double position) {
    while (passed < edges.length && edges[passed].position <= position) {
      Edge edge = edges[passed++];
      listener.crossed(edge.span, edge.isStart);
    }
    while (passed > 0 && edges[passed - 1].position > position) {
      Edge edge = edges[--passed];
      listener.crossed(edge.span, !edge.isStart);
    }
  }
}
