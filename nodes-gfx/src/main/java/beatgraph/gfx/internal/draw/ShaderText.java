package beatgraph.gfx.internal.draw;

import beatgraph.gfx.internal.pass.Glsl;
import beatgraph.gfx.internal.pass.Glsl.Token;
import beatgraph.gfx.internal.pass.Snippet;
import beatgraph.gfx.internal.pass.Standalone;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fragment shader of a recipe, and the way back from its lines to the files'. */
final class ShaderText {
  /** The sampler that hands the first stage its pixel. */
  private static final String BELOW = "below_";

  private static final Snippet COMMON = Snippet.load(ShaderText.class, "common.glsl");
  private static final int LEAST_VERSION = 330;
  private static final Pattern VERSION =
      Pattern.compile("\\A\\s*+(#[ \\t]*version[ \\t]+(\\d{3})\\b.*)");
  private static final Pattern SWIZZLE = Pattern.compile("[xyzw]{1,4}|[rgba]{1,4}|[stpq]{1,4}");

  /** A file's text, which starts after this many lines of the shader's. */
  record Part(String file, String text, int linesBefore) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Part> parts = new ArrayList<>();
  private final boolean isRenamed;

  ShaderText(Recipe recipe) {
    isRenamed = recipe.stages().size() > 1;
    if (recipe.stages().get(0).code() instanceof Standalone whole) {
      writeStandalone(whole);
    } else {
      writeFused(recipe);
    }
  }

  String text() {
    return text.toString();
  }

  /** Returns what a stage's uniform is called in this shader. */
  String nameOf(int stage, String name) {
    return isRenamed ? "s" + stage + "x" + name : name;
  }

  /** Returns the file that a line belongs to, or follows. */
  Part partAt(int line) {
    return parts.stream()
        .filter(part -> part.linesBefore < line)
        .reduce((a, b) -> b)
        .orElse(parts.get(0));
  }

  /** An older version, or one of OpenGL ES, is raised to the one that every core context has. */
  private void writeStandalone(Standalone code) {
    Matcher version = VERSION.matcher(code.text());
    if (version.lookingAt()) {
      int number = Math.max(LEAST_VERSION, Integer.parseInt(version.group(2)));
      parts.add(new Part(code.file(), code.text(), 0));
      text.append(code.text())
          .replace(version.start(1), version.end(1), "#version " + number + " core");
    } else {
      parts.add(new Part(code.file(), code.text(), 1));
      text.append("#version 330 core\n").append(code.text());
    }
    text.append('\n');
  }

  private void writeFused(Recipe recipe) {
    text.append("#version 330 core\n").append(COMMON.text()).append('\n');
    StringBuilder main = new StringBuilder("void main() {\n  vec4 pixel = ");
    main.append(
        recipe.hasBelow()
            ? "texelFetch(" + BELOW + ", ivec2(gl_FragCoord.xy), 0);\n"
            : "vec4(0);\n");
    for (int i = 0; i < recipe.stages().size(); i++) {
      writeStage(i, recipe.stages().get(i));
      main.append("  pixel = ")
          .append(nameOf(i, "effect"))
          .append("(pixel, gl_FragCoord.xy / resolution);\n");
    }
    text.append(main).append("  result_ = pixel;\n}\n");
  }

  private void writeStage(int index, Recipe.Stage stage) {
    Snippet code = (Snippet) stage.code();
    List<Token> tokens = Glsl.tokens(code.text());
    Set<String> names = globalNames(tokens);
    for (Recipe.Variable uniform : stage.uniforms()) {
      names.add(uniform.name());
      text.append("uniform " + uniform.type().glsl() + " " + nameOf(index, uniform.name()) + ";\n");
    }
    for (String sampler : stage.samplers()) {
      names.add(sampler);
      text.append("uniform sampler2D " + nameOf(index, sampler) + ";\n");
    }
    parts.add(
        new Part(code.file(), code.text(), (int) text.chars().filter(c -> c == '\n').count()));
    int written = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean isSwizzle =
          i > 0 && tokens.get(i - 1).is(".") && SWIZZLE.matcher(token.text()).matches();
      if (names.contains(token.text()) && !isSwizzle) {
        text.append(code.text(), written, token.index()).append(nameOf(index, token.text()));
        written = token.index() + token.text().length();
      }
    }
    text.append(code.text(), written, code.text().length()).append('\n');
  }

  /** Finds the functions, constants, structs and macros, which fused stages must not share. */
  private static Set<String> globalNames(List<Token> tokens) {
    Set<String> names = new HashSet<>();
    for (int i = 1; i + 1 < tokens.size(); i++) {
      Token before = tokens.get(i - 1);
      Token token = tokens.get(i);
      boolean isDeclared =
          token.isDirective()
              ? before.is("define")
              : token.depth() == 0
                  && (before.isWord() || before.is(",") || before.is("]"))
                  && "(;=,[{".contains(tokens.get(i + 1).text());
      if (token.isWord() && isDeclared && !before.is("const")) {
        names.add(token.text());
      }
    }
    return names;
  }
}
