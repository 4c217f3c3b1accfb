package beatgraph.gfx.internal.draw;

import beatgraph.gfx.internal.pass.Pass;
import beatgraph.gfx.internal.pass.Sampler;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The passes behind a picture and what each reads, as they were at one moment. */
final class Wiring {
  /** A pass, and its place among the others. */
  static final class Vertex {
    final Pass pass;
    final @Nullable Vertex[] inputs;
    int readers;
    boolean isFixed;

    /**
     * Whether the picture below may give way to another, so that a fused shader would not be ready.
     */
    boolean isApart;

    private int depth;

    private Vertex(Pass pass) {
      this.pass = pass;
      inputs = new Vertex[pass.inputCount()];
    }

    private Stream<Vertex> wired() {
      return Arrays.stream(inputs).filter(Objects::nonNull);
    }
  }

  private record Visit(Vertex vertex, Iterator<Vertex> inputs) {}

  private final int width;
  private final int height;
  private final List<Vertex> order;

  Wiring(Pass root, int width, int height) {
    this.width = width;
    this.height = height;
    Vertex top = discover(root);
    for (Vertex vertex : inputsFirst(top)) {
      vertex.depth = 1 + vertex.wired().mapToInt(input -> input.depth).max().orElse(0);
      vertex.isApart = Pass.isDetour(vertex.pass.input(0), width, height);
      vertex.isFixed =
          !vertex.isApart
              && vertex.pass.samplers().stream().noneMatch(Sampler::isLive)
              && vertex.wired().allMatch(input -> input.isFixed)
              && vertex.pass.uniforms().stream()
                  .allMatch(uniform -> uniform.isFixed().getAsBoolean());
    }
    order = inputsFirst(top);
  }

  /** Returns every pass after those that it reads, and so the root last. */
  List<Vertex> order() {
    return order;
  }

  /** Returns whether a picture is wired like this now. It does not allocate. */
  boolean holdsFor(Pass root) {
    if (order.get(order.size() - 1).pass != root) {
      return false;
    }
    for (int i = order.size() - 1; i >= 0; i--) {
      Vertex vertex = order.get(i);
      for (int k = 0; k < vertex.inputs.length; k++) {
        Vertex input = vertex.inputs[k];
        if (Pass.drawing(vertex.pass.input(k), width, height)
            != (input == null ? null : input.pass)) {
          return false;
        }
      }
    }
    return true;
  }

  private Vertex discover(Pass root) {
    Vertex top = new Vertex(root);
    Map<Pass, Vertex> known = new HashMap<>(Map.of(root, top));
    Deque<Vertex> waiting = new ArrayDeque<>(List.of(top));
    while (!waiting.isEmpty()) {
      Vertex vertex = waiting.pop();
      for (int k = 0; k < vertex.inputs.length; k++) {
        Pass pass = Pass.drawing(vertex.pass.input(k), width, height);
        if (pass != null) {
          Vertex input = known.computeIfAbsent(pass, Vertex::new);
          vertex.inputs[k] = input;
          if (input.readers++ == 0) {
            waiting.push(input);
          }
        }
      }
    }
    return top;
  }

  /** Once depths are known, the deepest input goes first, so that few pictures wait for it. */
  private static List<Vertex> inputsFirst(Vertex top) {
    List<Vertex> order = new ArrayList<>();
    Set<Vertex> seen = new HashSet<>();
    Deque<Visit> path = new ArrayDeque<>(List.of(visit(top)));
    while (!path.isEmpty()) {
      Iterator<Vertex> inputs = path.element().inputs();
      if (inputs.hasNext()) {
        Vertex input = inputs.next();
        if (seen.add(input)) {
          path.push(visit(input));
        }
      } else {
        order.add(path.pop().vertex());
      }
    }
    return order;
  }

  private static Visit visit(Vertex vertex) {
    return new Visit(
        vertex,
        vertex.wired().sorted(Comparator.comparingInt(input -> -input.depth)).toList().iterator());
  }
}
