package beatgraph.gfx.internal.effects.visualizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.gfx.PictureGraphs;
import beatgraph.gfx.TestTone;
import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VisualizersTest {
  private static GraphTester tester(String node) {
    return new PictureGraphs(Path.of("")).tester(200, 100, node).withType("tone", TestTone::new);
  }

  private static double traceAt(Pixels pixels, int x) {
    double sum = 0;
    double weight = 0;
    for (int y = 0; y < 100; y++) {
      sum += pixels.get(x, y)[1] * (49.5 - y);
      weight += pixels.get(x, y)[1];
    }
    return sum / weight / 45;
  }

  /** A strong third harmonic makes the wave rise through zero three times in a period. */
  @ParameterizedTest
  @CsvSource({"55.3, 0", "261.63, 0", "97.1, 2"})
  void theScopeShowsTheWaveFromItsRisingZeroAtAnyMoment(double hertz, double third) {
    GraphTester tester =
        tester(
            "{'type': 'scope', 'grid': 0, 'window': %s, 'background': [0, 0, 0], 'in': {'type': 'tone', 'gain': 0.3, 'hertz': %s, 'third': %s}}"
                .formatted(1 / hertz, hertz, third));
    for (String time : List.of("0.3s", "0.417s")) {
      Pixels pixels = tester.picture("it", time);
      for (int x = 10; x < 200; x += 20) {
        double angle = 2 * Math.PI * (x - 99.5) / 200;
        assertThat(traceAt(pixels, x))
            .isCloseTo(0.3 * (Math.sin(angle) + third * Math.sin(3 * angle)), within(0.03));
      }
    }
  }

  @Test
  void aToneRaisesItsOwnBarToItsLevel() {
    Pixels pixels =
        tester(
                "{'type': 'spectrumBars', 'bars': 4, 'from': 500, 'to': 8000, 'range': 50, 'background': [0, 0, 0], 'in': {'type': 'tone', 'gain': 0.1, 'hertz': 3000}}")
            .picture("it", "0.5s");

    assertThat(
            IntStream.range(0, 4)
                .mapToLong(
                    bar ->
                        IntStream.range(0, 99)
                            .filter(y -> pixels.get(25 + 50 * bar, y)[2] > 0.1)
                            .count()))
        .containsExactly(0L, 0L, 59L, 0L);
  }
}
