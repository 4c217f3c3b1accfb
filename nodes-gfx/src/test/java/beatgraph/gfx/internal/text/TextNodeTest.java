package beatgraph.gfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import beatgraph.gfx.PictureGraphs;
import beatgraph.test.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextNodeTest {
  private static final Path FONT = Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf");

  @TempDir Path folder;

  private Pixels draw(String inputs) {
    return new PictureGraphs(folder).draw(100, 100, "{'type': 'text', " + inputs + "}");
  }

  private static double inkDown(Pixels pixels, int x) {
    return IntStream.range(0, 100).mapToDouble(y -> pixels.get(x, y)[3]).sum();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 4})
  void aStrokeHasItsWidthAndAnEdgeOfOnePixelAtAnySize(double size) {
    Pixels pixels = draw("'text': 'I', 'glow': 0, 'size': " + size);
    double[] across = IntStream.range(0, 100).mapToDouble(x -> pixels.get(x, 50)[3]).toArray();

    assertThat(Arrays.stream(across).sum()).isCloseTo(15 * size, within(0.1));
    assertThat(Arrays.stream(across).filter(alpha -> alpha > 0.03 && alpha < 0.97).count())
        .isLessThanOrEqualTo(2);
  }

  @Test
  void theOutlineLiesAroundTheLetterAndTheGlowAroundThat() {
    Pixels pixels =
        draw(
            "'text': 'I', 'size': 2, 'outline': 36, 'outlineColor': [1, 0, 0], 'glow': 108, 'glowColor': [0, 0, 1]");

    PictureGraphs.expect(pixels, 63, 50, 1, 1, 1, 1);
    PictureGraphs.expect(pixels, 67, 50, 1, 0, 0, 1);
    PictureGraphs.expect(pixels, 77, 50, 0, 0, 1, 0.125);
    assertThat(pixels.get(86, 50)[3]).isZero();
  }

  @Test
  void theBuiltInFontHasAllOfAsciiAndAccents() {
    Font font = StrokeFont.INSTANCE;
    List<Integer> letters =
        IntStream.concat(IntStream.range(33, 127), "éÉñüçÅžő☃".chars()).boxed().toList();

    assertThat(letters.stream().map(letter -> Arrays.toString(font.glyph(letter).segments)))
        .doesNotHaveDuplicates()
        .doesNotContain("[]");
  }

  @Test
  void aTrueTypeLetterIsFilledAndKeepsItsHoleAndItsAccent() {
    assumeTrue(Files.exists(FONT) || System.getenv("BEATGRAPH_CI") != null, "needs DejaVu Sans");
    String inputs = "'font': '" + FONT + "', 'size': 0.5, 'glow': 0, 'text': ";
    Pixels ring = draw(inputs + "'O'");

    assertThat(List.of(ring.get(50, 50)[3], ring.get(50, 26)[3], ring.get(50, 20)[3]))
        .containsExactly(0f, 1f, 0f);
    assertThat(inkDown(draw(inputs + "'I'"), 50)).isCloseTo(50, within(0.1));
    assertThat(inkDown(draw(inputs + "'O\u0302'"), 50)).isGreaterThan(inkDown(ring, 50) + 2);
  }

  @ParameterizedTest
  @CsvSource({
    "not a font at all here, not a TrueType",
    "OTTO and far too short, damaged or cut short"
  })
  void aBadFontIsRefused(String content, String cause) throws IOException {
    Files.writeString(folder.resolve("a.ttf"), content);

    assertThat(
            new PictureGraphs(folder).tester(1, 1, "{'type': 'text', 'font': 'a.ttf'}").problems())
        .singleElement()
        .asString()
        .contains("a.ttf", cause);
  }
}
