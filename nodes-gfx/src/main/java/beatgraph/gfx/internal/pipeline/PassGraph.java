package beatgraph.gfx.internal.pipeline;

import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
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

/** A snapshot of the passes that make up a picture, and of which reads which. */
final class PassGraph {
  /** A pass and its edges. */
  static final class PassVertex {
    final Pass pass;
    final @Nullable PassVertex[] inputs;
    int readers;
    boolean isFixed;

    /**
     * Whether the picture below may be rerouted, which would need a fused shader not yet compiled.
     */
    boolean isFusionBarrier;

    private int depth;

    private PassVertex(Pass pass) {
      this.pass = pass;
      inputs = new PassVertex[pass.inputCount()];
    }

    private Stream<PassVertex> connectedInputs() {
      return Arrays.stream(inputs).filter(Objects::nonNull);
    }
  }

  private record PassVisit(PassVertex vertex, Iterator<PassVertex> inputs) {}

  private final int width;
  private final int height;
  private final List<PassVertex> order;

  PassGraph(Pass root, int width, int height) {
    this.width = width;
    this.height = height;
    PassVertex top = discover(root);
    for (PassVertex vertex : inputsFirst(top)) {
      vertex.depth = 1 + vertex.connectedInputs().mapToInt(input -> input.depth).max().orElse(0);
      vertex.isFusionBarrier = Pass.mayBeRerouted(vertex.pass.input(0), width, height);
      vertex.isFixed =
          !vertex.isFusionBarrier
              && vertex.pass.samplers().stream().noneMatch(TextureInput::isLive)
              && vertex.connectedInputs().allMatch(input -> input.isFixed)
              && vertex.pass.uniforms().stream()
                  .allMatch(uniform -> uniform.isFixed().getAsBoolean());
    }
    order = inputsFirst(top);
  }

  /** Returns every pass after those that it reads, and so the root last. */
  List<PassVertex> order() {
    return order;
  }

  /** Returns whether a picture's passes are still connected like this. It does not allocate. */
  boolean matches(Pass root) {
    if (order.get(order.size() - 1).pass != root) {
      return false;
    }
    for (int i = order.size() - 1; i >= 0; i--) {
      PassVertex vertex = order.get(i);
      for (int k = 0; k < vertex.inputs.length; k++) {
        PassVertex input = vertex.inputs[k];
        if (Pass.resolve(vertex.pass.input(k), width, height)
            != (input == null ? null : input.pass)) {
          return false;
        }
      }
    }
    return true;
  }

  private PassVertex discover(Pass root) {
    PassVertex top = new PassVertex(root);
    Map<Pass, PassVertex> known = new HashMap<>(Map.of(root, top));
    Deque<PassVertex> waiting = new ArrayDeque<>(List.of(top));
    while (!waiting.isEmpty()) {
      PassVertex vertex = waiting.pop();
      for (int k = 0; k < vertex.inputs.length; k++) {
        Pass pass = Pass.resolve(vertex.pass.input(k), width, height);
        if (pass != null) {
          PassVertex input = known.computeIfAbsent(pass, PassVertex::new);
          vertex.inputs[k] = input;
          if (input.readers++ == 0) {
            waiting.push(input);
          }
        }
      }
    }
    return top;
  }

  /** Once depths are known, the deepest input goes first, so that few targets are held at once. */
  private static List<PassVertex> inputsFirst(PassVertex top) {
    List<PassVertex> order = new ArrayList<>();
    Set<PassVertex> seen = new HashSet<>();
    Deque<PassVisit> path = new ArrayDeque<>(List.of(visit(top)));
    while (!path.isEmpty()) {
      Iterator<PassVertex> inputs = path.element().inputs();
      if (inputs.hasNext()) {
        PassVertex input = inputs.next();
        if (seen.add(input)) {
          path.push(visit(input));
        }
      } else {
        order.add(path.pop().vertex());
      }
    }
    return order;
  }

  private static PassVisit visit(PassVertex vertex) {
    return new PassVisit(
        vertex,
        vertex
            .connectedInputs()
            .sorted(Comparator.comparingInt(input -> -input.depth))
            .toList()
            .iterator());
  }
}
