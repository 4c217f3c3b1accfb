package beatgraph.gfx.internal.draw;

import static java.util.Objects.requireNonNull;

import beatgraph.gfx.internal.draw.Wiring.Vertex;
import beatgraph.gfx.internal.pass.Pass;
import beatgraph.gfx.internal.pass.Sheet;
import beatgraph.gfx.internal.pass.Snippet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The draw calls for a picture. What is fused depends on the wiring alone, never on what was drawn
 * before, so the same values always round to the same pixels.
 */
final class Plan {
  /** A longer shader saves little more, and compiles much more slowly. */
  private static final int MOST_FUSED = 16;

  /** With the picture below, these fill the texture units that OpenGL 3.3 promises. */
  private static final int MOST_SAMPLERS = 15;

  private static final int MOST_UNIFORMS = 128;

  /** Once its fused shaders hold this many passes, a plan draws the others singly. */
  private static final int MOST_COMPILED = 128;

  final Wiring wiring;

  /** Each step after those that it reads. */
  final Step[] steps;

  /** A kept sheet of each node that remembers, in the order of drawing. */
  final Sheet[] memories;

  private final Map<Pass, Step> byLastPass = new LinkedHashMap<>();

  /**
   * Plans a picture.
   *
   * @param earlier a plan whose steps are taken over where they fit, with their still pictures
   */
  Plan(Wiring wiring, Resources resources, @Nullable Plan earlier) {
    this.wiring = wiring;
    Map<Vertex, List<Vertex>> runs = fuse(wiring);
    for (Vertex vertex : wiring.order()) {
      List<Vertex> run = runs.get(vertex);
      if (run != null) {
        List<Pass> passes = passesOf(run);
        @Nullable Step[] inputs = inputsOf(run);
        Step old = earlier == null ? null : earlier.byLastPass.get(vertex.pass);
        boolean fits = old != null && old.isSameAs(passes, inputs);
        byLastPass.put(
            vertex.pass,
            fits ? requireNonNull(old) : new Step(passes, inputs, vertex.isFixed, resources));
      }
    }
    steps = byLastPass.values().toArray(new Step[0]);
    Set<String> owners = new HashSet<>();
    memories =
        wiring.order().stream()
            .map(vertex -> vertex.pass.sheet())
            .filter(sheet -> sheet != null && sheet.past() != null && owners.add(sheet.owner()))
            .toArray(Sheet[]::new);
  }

  /** Returns whether this plan draws the step too. */
  boolean has(Step step) {
    return byLastPass.get(step.lastPass()) == step;
  }

  /** Returns the runs of passes that are drawn as one, by their last. */
  private static Map<Vertex, List<Vertex>> fuse(Wiring wiring) {
    Map<Vertex, List<Vertex>> longest = new LinkedHashMap<>();
    for (Vertex vertex : wiring.order()) {
      List<Vertex> before = longest.get(vertex.inputs[0]);
      List<Vertex> run = new ArrayList<>(1);
      if (before != null && canExtend(before, vertex)) {
        longest.remove(vertex.inputs[0]);
        run = before;
      }
      run.add(vertex);
      longest.put(vertex, run);
    }
    Map<Vertex, List<Vertex>> runs = new HashMap<>();
    Set<Recipe> recipes = new HashSet<>();
    int compiled = 0;
    for (List<Vertex> run : longest.values()) {
      Recipe recipe = Recipe.of(passesOf(run), run.get(0).inputs[0] != null);
      if (run.size() > 1 && compiled < MOST_COMPILED && recipes.add(recipe)) {
        compiled += run.size();
      }
      if (recipes.contains(recipe)) {
        runs.put(run.get(run.size() - 1), run);
      } else {
        run.forEach(vertex -> runs.put(vertex, List.of(vertex)));
      }
    }
    return runs;
  }

  /**
   * A picture stays whole if another pass reads it too, or if it is fixed and its reader is not.
   */
  private static boolean canExtend(List<Vertex> run, Vertex next) {
    Vertex last = run.get(run.size() - 1);
    int samplers = next.pass.samplers().size();
    int uniforms = next.pass.uniforms().size();
    for (Vertex vertex : run) {
      samplers += vertex.pass.samplers().size();
      uniforms += vertex.pass.uniforms().size();
    }
    return last.pass.code() instanceof Snippet
        && last.pass.sheet() == null
        && !next.isApart
        && last.readers == 1
        && last.isFixed == next.isFixed
        && run.size() < MOST_FUSED
        && samplers <= MOST_SAMPLERS
        && uniforms <= MOST_UNIFORMS;
  }

  private static List<Pass> passesOf(List<Vertex> run) {
    return run.stream().map(vertex -> vertex.pass).toList();
  }

  private @Nullable Step[] inputsOf(List<Vertex> run) {
    List<@Nullable Step> inputs = new ArrayList<>();
    for (Vertex vertex : run) {
      for (int k = inputs.isEmpty() ? 0 : 1; k < vertex.inputs.length; k++) {
        Vertex input = vertex.inputs[k];
        inputs.add(input == null ? null : byLastPass.get(input.pass));
      }
    }
    return inputs.toArray(new Step[0]);
  }
}
