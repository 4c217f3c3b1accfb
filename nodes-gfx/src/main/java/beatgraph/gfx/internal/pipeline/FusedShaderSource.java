package beatgraph.gfx.internal.pipeline;

import beatgraph.gfx.internal.glsl.GlslScanner;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.pipeline.pass.FusableSnippet;
import beatgraph.gfx.internal.pipeline.pass.PassCode;
import beatgraph.gfx.internal.pipeline.pass.StandaloneShader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Generates the GLSL for a {@link FusedShaderKey}, with a map from its lines to the source files'.
 */
final class FusedShaderSource {
  private static final FusableSnippet COMMON =
      FusableSnippet.load(FusedShaderSource.class, "common.glsl");

  /** One triangle that covers the viewport. */
  private static final String FULL_SCREEN_TRIANGLE =
      """
      #version 330 core
      out vec2 uv;
      void main() {
        uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
        gl_Position = vec4(uv * 2.0 - 1.0, 0.0, 1.0);
      }
      """;

  final GlslSource vertex;
  final GlslSource fragment;

  private final boolean isRenamed;

  FusedShaderSource(FusedShaderKey key) {
    isRenamed = key.stages().size() > 1;
    PassCode first = key.stages().get(0).code();
    GlslSource own = first instanceof StandaloneShader standalone ? standalone.vertex() : null;
    fragment = first instanceof StandaloneShader standalone ? standalone.fragment() : fused(key);
    vertex =
        own != null ? own : GlslSource.generated(FULL_SCREEN_TRIANGLE, fragment.line(1).file());
  }

  /** Returns what a stage's uniform is called in this shader. */
  String nameOf(int stage, String name) {
    return isRenamed ? "s" + stage + "x" + name : name;
  }

  private GlslSource fused(FusedShaderKey key) {
    String file = fileOf(key.stages().get(0));
    List<GlslSource> parts =
        new ArrayList<>(List.of(GlslSource.generated("#version 330 core", file), COMMON.source()));
    StringBuilder main = new StringBuilder("void main() {\n  vec4 pixel = ");
    main.append(key.hasBelow() ? "texelFetch(below_, ivec2(gl_FragCoord.xy), 0);\n" : "vec4(0);\n");
    for (int i = 0; i < key.stages().size(); i++) {
      addStage(i, key.stages().get(i), parts);
      main.append("  pixel = " + nameOf(i, "effect") + "(pixel, gl_FragCoord.xy / resolution);\n");
    }
    parts.add(GlslSource.generated(main + "  result_ = pixel;\n}\n", file));
    return GlslSource.join(parts);
  }

  /** Fused stages must not share their functions, constants, structs and macros. */
  private void addStage(int index, FusedShaderKey.FusedStage stage, List<GlslSource> parts) {
    GlslSource code = ((FusableSnippet) stage.code()).source();
    Set<String> names = new HashSet<>(GlslScanner.globalNames(GlslScanner.tokens(code.text())));
    StringBuilder uniforms = new StringBuilder();
    for (FusedShaderKey.UniformDeclaration uniform : stage.uniforms()) {
      names.add(uniform.name());
      uniforms.append(
          "uniform " + uniform.type().glsl() + " " + nameOf(index, uniform.name()) + ";\n");
    }
    for (String sampler : stage.samplers()) {
      names.add(sampler);
      uniforms.append("uniform sampler2D " + nameOf(index, sampler) + ";\n");
    }
    parts.add(GlslSource.generated(uniforms.toString(), fileOf(stage)));
    parts.add(
        code.withText(
            GlslScanner.renamed(
                code.text(), word -> names.contains(word) ? nameOf(index, word) : word)));
  }

  private static String fileOf(FusedShaderKey.FusedStage stage) {
    return ((FusableSnippet) stage.code()).source().line(Integer.MAX_VALUE).file();
  }
}
