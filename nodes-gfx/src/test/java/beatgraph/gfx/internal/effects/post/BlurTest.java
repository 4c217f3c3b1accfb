package beatgraph.gfx.internal.effects.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.math.Maths;
import beatgraph.gfx.PictureGraphs;
import beatgraph.test.Pixels;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlurTest {
  private PictureGraphs graphs;

  @BeforeEach
  void open(@TempDir Path folder) {
    graphs = new PictureGraphs(folder);
  }

  private Pixels blur(int width, int height, String color, double strength, double intensity) {
    return graphs.draw(
        width,
        height,
        "{'type': 'blur', 'strength': %s, 'intensity': %s, 'in': %s}"
            .formatted(strength, intensity, graphs.pattern("in.glsl", color)));
  }

  @ParameterizedTest
  @CsvSource({
    "720, 2, 0, 1",
    "720, 0.7, 1, 1.75",
    "720, 4, 0, 2",
    "720, 2, 1, 5",
    "720, 5, 0.5, 7.5",
    "360, 2, 1, 2.5",
    "720, 12, 1, 30"
  })
  void aLineBecomesAGaussianOfTheContractsSigma(
      int height, double strength, double intensity, double sigma) {
    Pixels across = blur(301, height, "vec4(vec3(at.x == 151), 1)", strength, intensity);
    Pixels down =
        blur(9, height, "vec4(vec3(at.y == " + (height - 1 - 151) + "), 1)", strength, intensity);
    double peak = 1 / (sigma * Math.sqrt(Maths.TAU));
    double variance = 0;
    for (int i = 0; i < 301; i++) {
      double expected = peak * Math.exp(-0.5 * (i - 151) * (i - 151) / (sigma * sigma));
      assertThat((double) across.get(i, 7)[0]).isCloseTo(expected, within(0.02 * peak));
      assertThat((double) down.get(4, i)[0]).isCloseTo(expected, within(0.02 * peak));
      variance += across.get(i, 7)[0] * (i - 151) * (i - 151);
    }
    assertThat(Math.sqrt(variance)).isCloseTo(sigma, within(0.01 * sigma));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 7, 100, 1e4, 1e300})
  void aFlatPictureStaysFlatToItsCorners(double strength) {
    Pixels pixels = blur(67, 241, "vec4(0.25, 0.5, 1, 0.5)", strength, 1);
    for (int[] at : new int[][] {{0, 0}, {66, 0}, {0, 240}, {66, 240}, {30, 100}}) {
      PictureGraphs.expect(pixels, at[0], at[1], 0.25, 0.5, 1, 0.5);
    }
  }

  @Test
  void hiddenColoursDoNotBleed() {
    Pixels pixels = blur(64, 720, "at.x < 32 ? vec4(1, 0, 0, 1) : vec4(0, 1, 0, 0)", 2, 1);
    assertThat(pixels.get(34, 9)).startsWith(new float[] {1, 0, 0}, within(2e-3f));
    assertThat(pixels.get(31, 9)[3] + pixels.get(32, 9)[3]).isCloseTo(1, within(0.01f));
  }

  @Test
  void noStrengthChangesNothing() {
    String checks = "vec4(at.x % 2, at.y % 2, 1, at.x % 3)";
    assertThat(blur(8, 8, checks, 0, 1).values())
        .isEqualTo(graphs.draw(8, 8, graphs.pattern("in.glsl", checks)).values());
  }
}
