package beatgraph.gfx.internal.draw;

import beatgraph.gfx.internal.glsl.Glsl;
import beatgraph.gfx.internal.glsl.Listing;
import beatgraph.gfx.internal.pass.Code;
import beatgraph.gfx.internal.pass.Snippet;
import beatgraph.gfx.internal.pass.Standalone;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The shaders of a recipe, with the way back from their lines to the files'. */
final class ShaderText {
  private static final Snippet COMMON = Snippet.load(ShaderText.class, "common.glsl");

  /** One triangle that covers the viewport. */
  private static final String COVER =
      """
      #version 330 core
      out vec2 uv;
      void main() {
        uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
        gl_Position = vec4(uv * 2.0 - 1.0, 0.0, 1.0);
      }
      """;

  final Listing vertex;
  final Listing fragment;

  private final boolean isRenamed;

  ShaderText(Recipe recipe) {
    isRenamed = recipe.stages().size() > 1;
    Code first = recipe.stages().get(0).code();
    Listing own = first instanceof Standalone whole ? whole.vertex() : null;
    fragment = first instanceof Standalone whole ? whole.fragment() : fused(recipe);
    vertex = own != null ? own : Listing.generated(COVER, fragment.line(1).file());
  }

  /** Returns what a stage's uniform is called in this shader. */
  String nameOf(int stage, String name) {
    return isRenamed ? "s" + stage + "x" + name : name;
  }

  private Listing fused(Recipe recipe) {
    String file = fileOf(recipe.stages().get(0));
    List<Listing> parts =
        new ArrayList<>(List.of(Listing.generated("#version 330 core", file), COMMON.listing()));
    StringBuilder main = new StringBuilder("void main() {\n  vec4 pixel = ");
    main.append(
        recipe.hasBelow() ? "texelFetch(below_, ivec2(gl_FragCoord.xy), 0);\n" : "vec4(0);\n");
    for (int i = 0; i < recipe.stages().size(); i++) {
      addStage(i, recipe.stages().get(i), parts);
      main.append("  pixel = " + nameOf(i, "effect") + "(pixel, gl_FragCoord.xy / resolution);\n");
    }
    parts.add(Listing.generated(main + "  result_ = pixel;\n}\n", file));
    return Listing.join(parts);
  }

  /** Fused stages must not share their functions, constants, structs and macros. */
  private void addStage(int index, Recipe.Stage stage, List<Listing> parts) {
    Listing code = ((Snippet) stage.code()).listing();
    Set<String> names = new HashSet<>(Glsl.globalNames(Glsl.tokens(code.text())));
    StringBuilder uniforms = new StringBuilder();
    for (Recipe.Variable uniform : stage.uniforms()) {
      names.add(uniform.name());
      uniforms.append(
          "uniform " + uniform.type().glsl() + " " + nameOf(index, uniform.name()) + ";\n");
    }
    for (String sampler : stage.samplers()) {
      names.add(sampler);
      uniforms.append("uniform sampler2D " + nameOf(index, sampler) + ";\n");
    }
    parts.add(Listing.generated(uniforms.toString(), fileOf(stage)));
    parts.add(
        code.withText(
            Glsl.renamed(code.text(), word -> names.contains(word) ? nameOf(index, word) : word)));
  }

  private static String fileOf(Recipe.Stage stage) {
    return ((Snippet) stage.code()).listing().line(Integer.MAX_VALUE).file();
  }
}
