package beatgraph.gfx.internal.pipeline;

import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.PassCode;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.util.List;

/**
 * Everything that determines a program. Passes with equal keys share one, even across nodes.
 *
 * @param stages the fused passes, in order
 * @param hasBelow whether the first stage gets a picture's pixel, or a transparent one
 */
record FusedShaderKey(List<FusedStage> stages, boolean hasBelow) {
  /** A pass without its values. */
  record FusedStage(PassCode code, List<UniformDeclaration> uniforms, List<String> samplers) {}

  record UniformDeclaration(String name, Uniform.UniformType type) {}

  static FusedShaderKey of(List<Pass> passes, boolean hasBelow) {
    return new FusedShaderKey(passes.stream().map(FusedShaderKey::stageOf).toList(), hasBelow);
  }

  private static FusedStage stageOf(Pass pass) {
    return new FusedStage(
        pass.code(),
        pass.uniforms().stream()
            .map(uniform -> new UniformDeclaration(uniform.name(), uniform.type()))
            .toList(),
        pass.samplers().stream().map(TextureInput::name).toList());
  }
}
