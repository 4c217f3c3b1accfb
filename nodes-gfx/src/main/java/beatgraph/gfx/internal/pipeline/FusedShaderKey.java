package beatgraph.gfx.internal.pipeline;

import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.PassCode;
import beatgraph.gfx.internal.pipeline.pass.TextureInput;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.util.List;

/**
 * All that decides a program. Passes of different nodes with equal recipes share it.
 *
 * @param stages the passes that are fused, in their order
 * @param hasBelow whether the first is handed a picture's pixel, or transparency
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
