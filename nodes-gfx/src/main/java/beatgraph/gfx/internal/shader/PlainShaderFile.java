package beatgraph.gfx.internal.shader;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.node.Setup;
import beatgraph.gfx.internal.glsl.GlslScanner;
import beatgraph.gfx.internal.glsl.GlslScanner.GlslToken;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.pipeline.pass.Pass;
import beatgraph.gfx.internal.pipeline.pass.StandaloneShader;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plain fragment shader, and the uniforms that it declares. */
record PlainShaderFile(StandaloneShader code, List<ShaderInput> uniforms) implements ShaderFile {
  static PlainShaderFile of(GlslSource code) {
    List<GlslToken> all = GlslScanner.tokens(code.text());
    Position top = new Position(code.line(Integer.MAX_VALUE).file(), 1, 1);
    if (all.stream().noneMatch(token -> token.is("main"))) {
      throw new GraphException(top, "the shader has no \"void main()\", and no \"mainImage\"");
    }
    boolean isOld =
        all.stream().anyMatch(token -> token.is("gl_FragColor") || token.is("gl_FragData"));
    if (!isOld && all.stream().noneMatch(token -> token.is("out") && token.depth() == 0)) {
      throw new GraphException(
          top, "the shader has no output; declare one, as in \"out vec4 color;\"");
    }
    List<GlslToken> tokens = all.stream().filter(token -> !token.isDirective()).toList();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).depth() == 0 && (tokens.get(i).is("in") || tokens.get(i).is("varying"))) {
        checkVarying(tokens, i, code);
      }
    }
    GlslSource whole =
        isOld
            ? CoreProfileRewriter.modernize(
                "out vec4 " + CoreProfileRewriter.COLOR + ";", code, "", Map.of("varying", "in"))
            : CoreProfileRewriter.plain(code);
    return new PlainShaderFile(
        new StandaloneShader(whole, null, StandaloneShader.QuadBlending.REPLACE),
        UniformScanner.scan(code));
  }

  /** Some drivers link a varying that no vertex shader writes, and leave it undefined. */
  private static void checkVarying(List<GlslToken> tokens, int start, GlslSource code) {
    int last = start;
    while (last + 1 < tokens.size() && tokens.get(last + 1).isWord()) {
      last++;
    }
    GlslToken name = tokens.get(last);
    if (!name.is("uv") && !name.is("gl_FragCoord")) {
      throw new GraphException(
          code.position(name.index()),
          "nothing feeds " + Messages.quote(name.text()) + "; a shader gets \"in vec2 uv\"");
    }
  }

  @Override
  public PassBuilder declare(ShaderNode node, Setup setup) {
    UniformBindings bindings = new UniformBindings();
    for (ShaderInput uniform : uniforms) {
      node.declare(uniform, standard(uniform, node), bindings, setup);
    }
    return ready -> List.of(new Pass(code, Pass.NOTHING, bindings.uniforms(), bindings.samplers()));
  }

  /** Returns the built-in value for a uniform with a standard name; null for any other. */
  private static @Nullable Uniform standard(ShaderInput uniform, ShaderNode node) {
    String name = uniform.name();
    Uniform.UniformReader aspect = (into, at, width, height) -> into[at] = (double) width / height;
    return switch (uniform.type() + " " + name) {
      case "float time" -> Uniform.of(name, node.seconds());
      case "float beat" -> Uniform.of(name, node.beats());
      case "float aspect" -> new Uniform(name, Uniform.UniformType.FLOAT, aspect, () -> true);
      case "vec2 resolution" -> Uniform.ofSize(name, Uniform.UniformType.VEC2, Pass.PassSize.WHOLE);
      case "vec3 resolution" -> Uniform.ofSize(name, Uniform.UniformType.VEC3, Pass.PassSize.WHOLE);
      default -> null;
    };
  }
}
