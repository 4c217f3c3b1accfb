package beatgraph.gfx.internal.nodes.shader;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.node.Setup;
import beatgraph.core.text.Words;
import beatgraph.gfx.internal.glsl.Glsl;
import beatgraph.gfx.internal.glsl.Glsl.Token;
import beatgraph.gfx.internal.glsl.Listing;
import beatgraph.gfx.internal.pass.Pass;
import beatgraph.gfx.internal.pass.Standalone;
import beatgraph.gfx.internal.pass.Uniform;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plain fragment shader, and the uniforms that it declares. */
record PlainFile(Standalone code, List<Declaration> uniforms) implements ShaderFile {
  static PlainFile of(Listing code) {
    List<Token> all = Glsl.tokens(code.text());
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
    List<Token> tokens = all.stream().filter(token -> !token.isDirective()).toList();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).depth() == 0 && (tokens.get(i).is("in") || tokens.get(i).is("varying"))) {
        checkVarying(tokens, i, code);
      }
    }
    Listing whole =
        isOld
            ? Dialects.modern("out vec4 " + Dialects.COLOR + ";", code, "", Map.of("varying", "in"))
            : Dialects.plain(code);
    return new PlainFile(
        new Standalone(whole, null, Standalone.Overlap.REPLACE), Declarations.in(code));
  }

  /** Some drivers link a varying that nothing feeds, and leave it undefined. */
  private static void checkVarying(List<Token> tokens, int start, Listing code) {
    int last = start;
    while (last + 1 < tokens.size() && tokens.get(last + 1).isWord()) {
      last++;
    }
    Token name = tokens.get(last);
    if (!name.is("uv") && !name.is("gl_FragCoord")) {
      throw new GraphException(
          code.position(name.index()),
          "nothing feeds " + Words.quote(name.text()) + "; a shader gets \"in vec2 uv\"");
    }
  }

  @Override
  public Rig declare(Shader node, Setup setup) {
    Feeds feeds = new Feeds();
    for (Declaration uniform : uniforms) {
      node.declare(uniform, standard(uniform, node), feeds, setup);
    }
    return ready -> List.of(new Pass(code, Pass.NOTHING, feeds.uniforms(), feeds.samplers()));
  }

  /** Returns what a uniform with one of the standard names is fed; null for any other. */
  private static @Nullable Uniform standard(Declaration uniform, Shader node) {
    String name = uniform.name();
    Uniform.Reader aspect = (into, at, width, height) -> into[at] = (double) width / height;
    return switch (uniform.type() + " " + name) {
      case "float time" -> Uniform.of(name, node.seconds());
      case "float beat" -> Uniform.of(name, node.beats());
      case "float aspect" -> new Uniform(name, Uniform.Type.FLOAT, aspect, () -> true);
      case "vec2 resolution" -> Uniform.ofSize(name, Uniform.Type.VEC2, Pass.Area.WHOLE);
      case "vec3 resolution" -> Uniform.ofSize(name, Uniform.Type.VEC3, Pass.Area.WHOLE);
      default -> null;
    };
  }
}
