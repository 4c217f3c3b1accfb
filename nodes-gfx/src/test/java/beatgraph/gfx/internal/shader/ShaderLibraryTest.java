package beatgraph.gfx.internal.shader;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.text.TextFile;
import beatgraph.gfx.PictureGraphs;
import beatgraph.gfx.internal.glsl.GlslScanner;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.glsl.ShaderLibrary;
import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the library to the claims in library-laws.txt, on the GPU. */
class ShaderLibraryTest {
  private static final int POINTS = 512;
  private static final String FRAME =
      """
      out vec4 color;
      const vec3 X = vec3(1, 0, 0), Y = vec3(0, 1, 0), Z = vec3(0, 0, 1);
      const mat3 SHEAR = mat3(2, 0, 0, 1, 1, 0, 0, 3, 1);
      bool near(float a, float b) { return abs(a - b) < 1e-3; }
      bool near(vec2 a, vec2 b) { return distance(a, b) < 1e-3; }
      bool near(vec3 a, vec3 b) { return distance(a, b) < 1e-3; }
      float sceneDistance(vec3 p) { return min(length(p) - 1.0, p.y + 1.0); }
      float sceneBump(vec3 p) { return p.x; }
      float claim(int row, int at, vec3 p, float t);

      void main() {
        int at = int(gl_FragCoord.x);
        vec4 spread = fract(float(at + 1) * vec4(0.8566749, 0.7338919, 0.6287067, 0.5385973));
        vec3 p = 4.0 * spread.xyz - 2.0;
        // The value, six neighbours for its slope, and the value one distance down that slope.
        float here = 0.0, landed = 0.0;
        vec3 slope = vec3(0.0);
        for (int i = 0; i < 8; i++) {
          vec3 way = vec3(equal(ivec3((i + 1) / 2), ivec3(1, 2, 3))) * float(1 - 2 * (i & 1));
          landed = claim(int(gl_FragCoord.y), at, i == 7 ? p - here * slope : p + 1e-3 * way, spread.w);
          here = i == 0 ? landed : here;
          slope += way * landed / 2e-3;
        }
        color = vec4(here, length(slope), landed, 1.0);
      }
      """;

  @TempDir Path folder;

  static List<String> modules() {
    return ShaderLibrary.MODULES;
  }

  private static List<String> claims(String module) throws IOException {
    try (InputStream in =
        requireNonNull(ShaderLibraryTest.class.getResourceAsStream("library-laws.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .dropWhile(line -> !line.equals("[" + module + "]"))
          .skip(1)
          .takeWhile(line -> !line.isEmpty())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("modules")
  void keepsItsLaws(String module) throws IOException {
    List<String> claims = claims(module);
    assertThat(claims).isNotEmpty();
    StringBuilder text = new StringBuilder("#include <" + module + ">\n" + FRAME);
    text.append("float claim(int row, int at, vec3 p, float t) {\nswitch (row) {\n");
    for (int i = 0; i < claims.size(); i++) {
      text.append(
          "case "
              + i
              + ": return float("
              + claims.get(i).replaceFirst("^(exact|bound|noise|even) ", "")
              + ");\n");
    }
    PictureGraphs graphs = new PictureGraphs(folder);
    Pixels pixels =
        graphs.draw(
            POINTS, claims.size(), graphs.shader("a.glsl", text + "}\nreturn 0.0;\n}") + "}");

    List<String> broken = new ArrayList<>();
    for (int i = 0; i < claims.size(); i++) {
      int y = claims.size() - 1 - i;
      if (!holds(
          claims.get(i), IntStream.range(0, POINTS).mapToObj(x -> pixels.get(x, y)).toList())) {
        broken.add(claims.get(i));
      }
    }
    assertThat(broken).isEmpty();
  }

  /** An exact field has a crease where two ways to the surface tie, so a few points may miss. */
  private static boolean holds(String claim, List<float[]> points) {
    boolean hasInside = share(points, p -> p[0] < 0) > 0 && share(points, p -> p[0] > 0) > 0;
    boolean isInRange = share(points, p -> p[0] >= 0 && p[0] <= 1) == 1;
    return switch (claim.substring(0, claim.indexOf(' '))) {
      case "exact" ->
          hasInside
              && share(points, p -> Math.abs(p[1] - 1) < 0.01 && Math.abs(p[2]) < 0.01) > 0.99;
      case "bound" -> hasInside && share(points, p -> p[1] < 1.01) == 1;
      case "noise" ->
          isInRange
              && share(points, p -> p[1] < 20) == 1
              && share(points, p -> p[0] < 0.42) > 0.1
              && share(points, p -> p[0] > 0.58) > 0.1;
      case "even" ->
          isInRange
              && IntStream.range(0, 4)
                  .allMatch(q -> Math.abs(share(points, p -> (int) (4 * p[0]) == q) - 0.25) < 0.07);
      default -> share(points, p -> p[0] == 1) == 1;
    };
  }

  private static double share(List<float[]> points, Predicate<float[]> test) {
    return (double) points.stream().filter(test).count() / points.size();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void everyNameHasAClaimAndIsInTheManual(String module) throws IOException {
    List<String> names =
        ShaderLibrary.namesIn(module).stream().filter(name -> !name.endsWith("_")).toList();

    assertThat((FRAME + claims(module)).split("\\W+")).containsAll(names);
    assertThat(Files.readString(Path.of("../doc/shader-library.md")).split("\\W+"))
        .containsAll(names);
  }

  @ParameterizedTest
  @ValueSource(strings = {"backIn", "backOut", "elasticIn", "elasticOut"})
  void easingAndPaletteAgreeWithTheirNodes(String ease) {
    PictureGraphs graphs = new PictureGraphs(folder);
    String shader =
        graphs.shader(
            "a.glsl",
            """
            #include <easing>
            #include <color>
            out vec4 c; uniform float time, curve; uniform vec3 tint;
            void main() {
              vec3 own = palette(time, vec3(0.5), vec3(0.5), vec3(1), vec3(0, 0.33, 0.67));
              c = vec4(own - tint + 0.5, EASE(time) - curve + 0.5);
            }"""
                .replace("EASE", ease));
    GraphTester tester =
        graphs.tester(
            1,
            1,
            shader
                + ", 'tint': {'type': 'palette', 'in': '= t'}, 'curve': {'type': 'curve', 'keys': [[0, 0], [1, 1]], 'ease': '"
                + ease
                + "'}}");

    PictureGraphs.expect(
        tester.picture("it", ease.endsWith("In") ? "0.8s" : "0.2s"), 0, 0, 0.5, 0.5, 0.5, 0.5);
  }

  @Test
  void onlyWhatIsUsedIsLinked() {
    GlslSource shader =
        GlslSource.of(
            TextFile.of("a", "#include <sdf>\nfloat f(vec3 p) { return sdfCapsule(p, PI, 1.0); }"));

    assertThat(
            GlslScanner.globalNames(
                GlslScanner.tokens(ShaderLibrary.link(shader, Set.of()).text())))
        .containsExactlyInAnyOrder("f", "sdfCapsule", "PI");
  }

  @Test
  void aShadersOwnNameHidesTheLibrarysFromItAlone() {
    PictureGraphs graphs = new PictureGraphs(folder);
    String text =
        "#include <easing>\nfloat backIn(float t) { return 0.25; }\nout vec4 c; void main() { c = vec4(backIn(0.0), backOut(1.0), 0, 1); }";

    PictureGraphs.expect(
        graphs.draw(1, 1, graphs.shader("a.glsl", text) + "}"), 0, 0, 0.25, 1, 0, 1);
  }
}
