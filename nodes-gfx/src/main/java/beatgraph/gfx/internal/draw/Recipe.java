package beatgraph.gfx.internal.draw;

import beatgraph.gfx.internal.pass.Code;
import beatgraph.gfx.internal.pass.Pass;
import beatgraph.gfx.internal.pass.Sampler;
import beatgraph.gfx.internal.pass.Uniform;
import java.util.List;

/**
 * All that decides a program. Passes of different nodes with equal recipes share it.
 *
 * @param stages the passes that are fused, in their order
 * @param hasBelow whether the first is handed a picture's pixel, or transparency
 */
record Recipe(List<Stage> stages, boolean hasBelow) {
  /** A pass without its values. */
  record Stage(Code code, List<Variable> uniforms, List<String> samplers) {}

  record Variable(String name, Uniform.Type type) {}

  static Recipe of(List<Pass> passes, boolean hasBelow) {
    return new Recipe(passes.stream().map(Recipe::stageOf).toList(), hasBelow);
  }

  private static Stage stageOf(Pass pass) {
    return new Stage(
        pass.code(),
        pass.uniforms().stream()
            .map(uniform -> new Variable(uniform.name(), uniform.type()))
            .toList(),
        pass.samplers().stream().map(Sampler::name).toList());
  }
}
