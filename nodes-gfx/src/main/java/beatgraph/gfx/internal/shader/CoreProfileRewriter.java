package beatgraph.gfx.internal.shader;

import beatgraph.core.graph.Position;
import beatgraph.gfx.internal.glsl.GlslScanner;
import beatgraph.gfx.internal.glsl.GlslScanner.GlslToken;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.glsl.ShaderLibrary;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rewrites GLSL of any version and platform for the core profile. Line numbers do not change. */
final class CoreProfileRewriter {
  /** Stands for {@code gl_FragColor}. */
  static final String COLOR = "fragColor_";

  private static final int LEAST_VERSION = 330;
  private static final Pattern VERSION =
      Pattern.compile("(?m)^\\h*+#\\h*+version\\h++(\\d{3})\\b.*");
  private static final Pattern EXTENSION =
      Pattern.compile("(?m)^\\h*+#\\h*+extension\\h++(\\w++).*");
  private static final Pattern OLD_OUTPUT =
      Pattern.compile("\\bgl_Frag(?:Color\\b|Data\\h*+\\[\\h*+0\\h*+])");

  /** Legal identifiers in older GLSL or in WebGL that the core profile reserves. */
  private static final Set<String> RESERVED =
      Set.of(
          ("active buffer coherent common filter fixed flat half input noise1 noise2 noise3 noise4"
                  + " noperspective output packed partition patch precise readonly resource restrict"
                  + " row_major sample shared smooth subroutine superp writeonly")
              .split(" "));

  /** These allow the conversions between number types that the common hosts allow. */
  private static final String LENIENCE =
      """
      #extension GL_ARB_gpu_shader5 : enable
      #extension GL_ARB_shading_language_420pack : enable
      """;

  /** Defined ahead of the shader, which may have a {@code texture} of its own. */
  private static final String OLD_FUNCTIONS =
      """
      vec4 read_(sampler2D image, vec2 at) { return texture(image, at); }
      vec4 read_(sampler2D image, vec2 at, float level) { return textureLod(image, at, level); }
      vec2 size_(sampler2D image) { return vec2(textureSize(image, 0)); }
      vec4 readPixel_(sampler2D image, vec2 at) { return texture(image, at / size_(image)); }
      vec4 readPixel_(sampler2D image, vec2 at, float level) { return readPixel_(image, at); }
      """;

  private static final Map<String, String> OLD_NAMES =
      Map.of(
          "texture2D", "read_",
          "texture2DLod", "read_",
          "texture2DLodEXT", "read_",
          "texture2DRect", "readPixel_",
          "attribute", "in");

  private CoreProfileRewriter() {}

  static Set<String> words(GlslSource code) {
    return GlslScanner.tokens(code.text()).stream()
        .map(GlslToken::text)
        .collect(Collectors.toSet());
  }

  /** Returns what one of the user's names is called after {@link #modernize}. */
  static String safeName(String name) {
    return RESERVED.contains(name) ? name + "_" : name;
  }

  /**
   * Returns a complete shader from core-profile code: its version, the library, and then the code.
   */
  static GlslSource plain(GlslSource code) {
    return GlslSource.join(
        List.of(heading(code), ShaderLibrary.link(withoutHeading(code), Set.of())));
  }

  /**
   * Returns a complete shader from old or non-conforming code.
   *
   * @param before what the host declares
   * @param names further words to replace
   */
  static GlslSource modernize(
      String before, GlslSource code, String after, Map<String, String> names) {
    String file = code.line(Integer.MAX_VALUE).file();
    GlslSource linked =
        ShaderLibrary.link(
            withoutHeading(code), GlslScanner.globalNames(GlslScanner.tokens(before)));
    Set<String> own = GlslScanner.globalNames(GlslScanner.tokens(linked.text()));
    String text =
        GlslScanner.renamed(
            renameReserved(OLD_OUTPUT.matcher(linked.text()).replaceAll(COLOR)),
            word ->
                names.getOrDefault(
                    word, own.contains(word) ? word : OLD_NAMES.getOrDefault(word, word)));
    return GlslSource.join(
        List.of(
            GlslSource.generated(heading(code).text() + LENIENCE + OLD_FUNCTIONS + before, file),
            linked.withText(text),
            GlslSource.generated(after, file)));
  }

  /** A reserved word before another word is a qualifier; anywhere else it is the user's name. */
  private static String renameReserved(String text) {
    StringBuilder freed = new StringBuilder(text);
    List<GlslToken> tokens = GlslScanner.tokens(text);
    for (int i = tokens.size() - 2; i >= 0; i--) {
      GlslToken token = tokens.get(i);
      if (RESERVED.contains(token.text()) && (token.isDirective() || !tokens.get(i + 1).isWord())) {
        freed.insert(token.index() + token.text().length(), '_');
      }
    }
    return freed.toString();
  }

  /** An older version, or one of OpenGL ES, is raised to the one that every core context has. */
  private static GlslSource heading(GlslSource code) {
    Matcher version = VERSION.matcher(code.text());
    boolean hasVersion = version.find();
    int number =
        hasVersion ? Math.max(LEAST_VERSION, Integer.parseInt(version.group(1))) : LEAST_VERSION;
    GlslSource.SourceLine line = code.line(Integer.MAX_VALUE);
    Position at = hasVersion ? code.position(version.start()) : new Position(line.file(), 1, 1);
    String extensions =
        EXTENSION
            .matcher(code.text())
            .results()
            .map(extension -> "#extension " + extension.group(1) + " : enable\n")
            .filter(each -> !each.contains(" all "))
            .collect(Collectors.joining());
    return GlslSource.join(
        List.of(
            new GlslSource(
                "#version " + number + " core\n",
                List.of(new GlslSource.SourceLine(at.file(), at.line(), ""))),
            GlslSource.generated(extensions, line.file())));
  }

  private static GlslSource withoutHeading(GlslSource code) {
    return code.withText(
        EXTENSION.matcher(VERSION.matcher(code.text()).replaceAll("")).replaceAll(""));
  }
}
