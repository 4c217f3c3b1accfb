package beatgraph.gfx.internal.pipeline;

import static java.util.Objects.requireNonNull;

import beatgraph.gfx.internal.pipeline.PassGraph.PassVertex;
import beatgraph.gfx.internal.pipeline.pass.FusableSnippet;
import beatgraph.gfx.internal.pipeline.pass.NodeTexture;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fuses a picture's passes into draw calls. What is fused depends only on the pass graph, never on
 * what was drawn before, so the same values always round to the same pixels.
 */
final class FusionPlan {
  /** A longer shader saves little more, and compiles much more slowly. */
  private static final int MOST_FUSED = 16;

  /** With the picture below, these fill the 16 texture units that OpenGL 3.3 guarantees. */
  private static final int MOST_SAMPLERS = 15;

  private static final int MOST_UNIFORMS = 128;

  /** Once its fused shaders hold this many passes, a plan draws the others singly. */
  private static final int MOST_COMPILED = 128;

  final PassGraph graph;

  /** Each draw call comes after those that it reads. */
  final FusedDrawCall[] calls;

  /** One texture for each node that reads its own last frame, in drawing order. */
  final NodeTexture[] feedbackTextures;

  private final Map<Pass, FusedDrawCall> byLastPass = new LinkedHashMap<>();

  /**
   * Plans a picture.
   *
   * @param earlier a plan whose matching draw calls are reused, with their cached output
   */
  FusionPlan(PassGraph graph, GpuResourceCache resources, @Nullable FusionPlan earlier) {
    this.graph = graph;
    Map<PassVertex, List<PassVertex>> runs = fuse(graph);
    for (PassVertex vertex : graph.order()) {
      List<PassVertex> run = runs.get(vertex);
      if (run != null) {
        List<Pass> passes = passesOf(run);
        @Nullable FusedDrawCall[] inputs = inputsOf(run);
        FusedDrawCall old = earlier == null ? null : earlier.byLastPass.get(vertex.pass);
        boolean fits = old != null && old.isSameAs(passes, inputs);
        byLastPass.put(
            vertex.pass,
            fits
                ? requireNonNull(old)
                : new FusedDrawCall(passes, inputs, vertex.isFixed, resources));
      }
    }
    calls = byLastPass.values().toArray(new FusedDrawCall[0]);
    Set<String> owners = new HashSet<>();
    feedbackTextures =
        graph.order().stream()
            .map(vertex -> vertex.pass.nodeTexture())
            .filter(
                nodeTexture ->
                    nodeTexture != null
                        && nodeTexture.past() != null
                        && owners.add(nodeTexture.owner()))
            .toArray(NodeTexture[]::new);
  }

  /** Returns whether this plan contains the draw call. */
  boolean has(FusedDrawCall call) {
    return byLastPass.get(call.lastPass()) == call;
  }

  /** Returns the runs of passes that are fused, each keyed by its last pass. */
  private static Map<PassVertex, List<PassVertex>> fuse(PassGraph graph) {
    Map<PassVertex, List<PassVertex>> longest = new LinkedHashMap<>();
    for (PassVertex vertex : graph.order()) {
      List<PassVertex> before = longest.get(vertex.inputs[0]);
      List<PassVertex> run = new ArrayList<>(1);
      if (before != null && canExtend(before, vertex)) {
        longest.remove(vertex.inputs[0]);
        run = before;
      }
      run.add(vertex);
      longest.put(vertex, run);
    }
    Map<PassVertex, List<PassVertex>> runs = new HashMap<>();
    Set<FusedShaderKey> keys = new HashSet<>();
    int compiled = 0;
    for (List<PassVertex> run : longest.values()) {
      FusedShaderKey key = FusedShaderKey.of(passesOf(run), run.get(0).inputs[0] != null);
      if (run.size() > 1 && compiled < MOST_COMPILED && keys.add(key)) {
        compiled += run.size();
      }
      if (keys.contains(key)) {
        runs.put(run.get(run.size() - 1), run);
      } else {
        run.forEach(vertex -> runs.put(vertex, List.of(vertex)));
      }
    }
    return runs;
  }

  /** A pass ends its run if another pass reads it too, or if it is fixed and its reader is not. */
  private static boolean canExtend(List<PassVertex> run, PassVertex next) {
    PassVertex last = run.get(run.size() - 1);
    int samplers = next.pass.samplers().size();
    int uniforms = next.pass.uniforms().size();
    for (PassVertex vertex : run) {
      samplers += vertex.pass.samplers().size();
      uniforms += vertex.pass.uniforms().size();
    }
    return last.pass.code() instanceof FusableSnippet
        && last.pass.nodeTexture() == null
        && !next.isFusionBarrier
        && last.readers == 1
        && last.isFixed == next.isFixed
        && run.size() < MOST_FUSED
        && samplers <= MOST_SAMPLERS
        && uniforms <= MOST_UNIFORMS;
  }

  private static List<Pass> passesOf(List<PassVertex> run) {
    return run.stream().map(vertex -> vertex.pass).toList();
  }

  private @Nullable FusedDrawCall[] inputsOf(List<PassVertex> run) {
    List<@Nullable FusedDrawCall> inputs = new ArrayList<>();
    for (PassVertex vertex : run) {
      for (int k = inputs.isEmpty() ? 0 : 1; k < vertex.inputs.length; k++) {
        PassVertex input = vertex.inputs[k];
        inputs.add(input == null ? null : byLastPass.get(input.pass));
      }
    }
    return inputs.toArray(new FusedDrawCall[0]);
  }
}
