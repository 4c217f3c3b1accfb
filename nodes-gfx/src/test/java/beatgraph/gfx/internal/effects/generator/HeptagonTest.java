package beatgraph.gfx.internal.effects.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.math.Maths;
import beatgraph.gfx.PictureGraphs;
import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeptagonTest {
  private static final int SIDE = 200;
  private static final String BARE =
      "'glow': 0, 'echoes': 0, 'rays': 0, 'pulse': 0, 'size': 0.4, 'thickness': 8, 'background': [0, 0, 0]";

  private static Pixels draw(String inputs, String when) {
    return GraphTester.of(PictureGraphs.json(SIDE, SIDE, "{'type': 'heptagon', " + inputs + "}"))
        .picture("it", when);
  }

  /** Returns the mean distance of the light along a ray, anticlockwise from straight up. */
  private static double radius(Pixels pixels, double turns) {
    double sum = 0;
    double light = 0;
    for (double r = 0; r < 99; r += 0.1) {
      float red =
          pixels
              .get(
                  (int) (100 - r * Maths.sinTurns(turns)), (int) (100 - r * Maths.cosTurns(turns)))[
              0];
      sum += r * red;
      light += red;
    }
    return sum / light;
  }

  private static double brightness(Pixels pixels) {
    float[] values = pixels.values();
    return IntStream.range(0, values.length)
        .filter(i -> i % 4 < 3)
        .mapToDouble(i -> values[i])
        .sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void hasSevenCornersThatTurnWithTheBeat(int beats) {
    Pixels pixels = draw(BARE + ", 'spin': 0.02", beats + "b");
    for (int corner = 0; corner < 7; corner++) {
      double turns = 0.02 * beats + corner / 7.0;
      assertThat(radius(pixels, turns)).isCloseTo(80, within(1.0));
      assertThat(radius(pixels, turns + 1 / 14.0))
          .isCloseTo(80 * Math.cos(Math.PI / 7), within(1.0));
    }
  }

  @Test
  void swellsJustAfterEachBeat() {
    String pulsing = BARE.replace("'pulse': 0", "'pulse': 0.2") + ", 'spin': 0";
    assertThat(radius(draw(pulsing, "1.05b"), 0))
        .isGreaterThan(radius(draw(pulsing, "0.95b"), 0) + 5);
  }

  @Test
  void brightensWithIntensity() {
    double[] sums =
        DoubleStream.of(0, 0.1, 0.5, 1)
            .map(level -> brightness(draw("'intensity': " + level, "1s")))
            .toArray();
    assertThat(sums).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void isOpaqueAloneAndLeavesAPictureBehindItVisible() {
    assertThat(draw("'intensity': 1", "0s").get(0, 0)[3]).isEqualTo(1);
    PictureGraphs.expect(
        draw(BARE + ", 'in': {'type': 'solid', 'color': [0, 0.5, 0]}", "0s"),
        100,
        100,
        0,
        0.5,
        0,
        1);
  }

  @Test
  void aTransparentBackgroundLooksTheSameOverBlack() {
    float[] clear = draw("'background': [0, 0, 0, 0]", "1s").values();
    float[] black = draw("'background': [0, 0, 0]", "1s").values();
    assertThat(clear[3]).isLessThan(0.2f);
    for (int i = 0; i < clear.length; i += 4 * 7) {
      assertThat(clear[i] * clear[i + 3]).isCloseTo(black[i], within(3e-3f));
    }
  }
}
