package beatgraph.gfx.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.gfx.PictureGraphs;
import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each per-pixel effect against its formula. */
class EffectFormulasTest {
  private PictureGraphs graphs;

  @BeforeEach
  void open(@TempDir Path folder) {
    graphs = new PictureGraphs(folder);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" +")).mapToDouble(Double::parseDouble).toArray();
  }

  /** The input picture is (0.2, 0.6, 1), and OTHER is (0.5, 0.5, 0.25). The time is 2 s. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'solarize'                                         | 0.2 0.4 0 1
      'invert', 'intensity': 0.75                        | 0.65 0.45 0.25 1
      'posterize'                                        | 0.3333 0.6667 1 1
      'theme', 'period': 2, 'dark': [0.5, 0.5, 0.5]      | 0.1 0.3 0.5 1
      'theme', 'period': '8b', 'light': [0.5, 0.5, 0.5]  | 0.6 0.8 1 1
      'grade', 'look': 'none', 'exposure': -1            | 0.1372 0.4366 0.7354 1
      'grade', 'look': 'none', 'contrast': 0.5, 'hue': 0.33333 | 0.75 0.35 0.55 1
      'grade', 'look': 'none', 'saturation': 0           | 0.5438 0.5438 0.5438 1
      'tonemap', 'curve': 'reinhard'                     | 0.1966 0.5286 0.7354 1
      'blend', 'layer': OTHER, 'intensity': 0.5          | 0.35 0.55 0.625 1
      'blend', 'layer': OTHER, 'mode': 'add'             | 0.7 1.1 1.25 1
      'blend', 'layer': OTHER, 'mode': 'subtract'        | 0 0.1 0.75 1
      'blend', 'layer': OTHER, 'mode': 'multiply'        | 0.1 0.3 0.25 1
      'blend', 'layer': OTHER, 'mode': 'screen'          | 0.6 0.8 1 1
      'blend', 'layer': OTHER, 'mode': 'overlay'         | 0.2 0.6 1 1
      'blend', 'layer': OTHER, 'mode': 'darken'          | 0.2 0.5 0.25 1
      'blend', 'layer': OTHER, 'mode': 'lighten'         | 0.5 0.6 1 1
      'blend', 'layer': OTHER, 'mode': 'difference'      | 0.3 0.1 0.75 1
      'blend', 'layer': {'type': 'solid'}, 'mode': 'softLight' | 0.448 0.7746 1 1
      'crossfade', 'to': OTHER, 'amount': 0.25           | 0.275 0.575 0.8125 1
      'mask', 'mask': OTHER, 'invert': true              | 0.2 0.6 1 0.518
      'bloom', 'threshold': 0.75, 'strength': 0.5        | 0.25 0.75 1.25 1
      'bloom', 'threshold': 1                            | 0.2 0.6 1 1
      """)
  void aFlatColourBecomes(String effect, String expected) {
    String other = "{'type': 'solid', 'color': [0.5, 0.5, 0.25]}";
    String node =
        "{'in': {'type': 'solid', 'color': [0.2, 0.6, 1]}, 'type': "
            + effect.replace("OTHER", other)
            + "}";

    PictureGraphs.expect(graphs.tester(8, 8, node).picture("it", "2s"), 3, 3, numbers(expected));
  }

  /** The input picture shows its own uv, in a frame of 20 by 10. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'transform', 'position': [0.4, 0.2]                 | 10 | 4 | 0.325 0.35 0 1
      'transform', 'angle': 1.5708, 'scale': 2            | 10 | 0 | 0.6125 0.475 0 1
      'transform', 'position': [1, 0], 'edge': 'repeat'   | 2  | 4 | 0.625 0.55 0 1
      'transform', 'position': [1, 0], 'edge': 'mirror'   | 2  | 4 | 0.375 0.55 0 1
      'transform', 'position': [1, 0]                     | 2  | 4 | 0.025 0.55 0 0
      'distort', 'amount': 0.1, 'frequency': 1            | 12 | 7 | 0.675 0.35 0 1
      'kaleidoscope', 'segments': 2                       | 7  | 8 | 0.675 0.75 0 1
      'vignette', 'amount': 1, 'radius': 0                | 5  | 2 | 0.1477 0.4028 0 1
      'wipe', 'to': {'type': 'solid'}, 'amount': 0.3      | 4  | 0 | 1 1 1 1
      'wipe', 'to': {'type': 'solid'}, 'amount': 0.3      | 7  | 0 | 0.375 0.95 0 1
      'wipe', 'to': {'type': 'solid'}, 'shape': 'clock'   | 15 | 0 | 1 1 1 1
      'gradient', 'from': [0, 0, 0], 'to': [1, 1, 0]      | 3  | 1 | 0.85 0.85 0 1
      'grid', 'cells': 2, 'thickness': 0.2, 'color': [1, 1, 1], 'background': [0, 0, 0] | 15 | 2 | 0.5 0.5 0.5 1
      'fractal', 'constant': [0, 0], 'inside': [1, 0, 0]  | 14 | 4 | 1 0 0 1
      'fractal', 'kind': 'mandelbrot', 'inside': [1, 0, 0] | 5 | 4 | 1 0 0 1
      """)
  void aPixelOfARampBecomes(String effect, int x, int y, String expected) {
    String node =
        "{'in': " + graphs.shader("ramp.glsl", PictureGraphs.RAMP) + "}, 'type': " + effect + "}";

    PictureGraphs.expect(graphs.draw(20, 10, node), x, y, numbers(expected));
  }

  @Test
  void grainHasItsDeviationAndHoldsForItsPeriod() {
    GraphTester tester =
        graphs.tester(
            64, 64, "{'type': 'grain', 'in': {'type': 'solid', 'color': [0.5, 0.5, 0.5]}}");
    float[] values = tester.picture("it", "0s").values();
    double variance =
        IntStream.range(0, 4096).mapToDouble(i -> Math.pow(values[4 * i] - 0.5, 2)).sum() / 4096;

    assertThat(Math.sqrt(variance)).isCloseTo(0.06, within(0.003));
    assertThat(tester.picture("it", "0.04s").values()).isEqualTo(values);
    assertThat(tester.picture("it", "0.05s").values()).isNotEqualTo(values);
  }

  @Test
  void bloomSpreadsLightEvenlyAndKeepsItsSum() {
    String dot = graphs.pattern("dot.glsl", "vec4(vec3(all(equal((at + 4) / 8, ivec2(22)))), 1)");
    Pixels pixels =
        graphs.draw(
            352, 352, "{'type': 'bloom', 'threshold': 0, 'strength': 0.5, 'in': " + dot + "}");

    assertThat(IntStream.range(0, 352 * 352).mapToDouble(i -> pixels.values()[4 * i]).sum())
        .isCloseTo(128, within(3.0));
    assertThat(pixels.get(196, 176)[0])
        .isPositive()
        .isCloseTo(pixels.get(176, 155)[0], within(1e-4f));
  }

  @Test
  void periodicNoiseMeetsItselfAtTheEdges() {
    Pixels pixels = graphs.draw(256, 4, "{'type': 'periodicNoise', 'octaves': 2, 'cells': 3}");
    double[] steps =
        IntStream.range(0, 256)
            .mapToDouble(x -> Math.abs(pixels.get(x, 1)[0] - pixels.get((x + 1) % 256, 1)[0]))
            .toArray();

    assertThat(Arrays.stream(steps).max().orElseThrow()).isLessThan(0.025);
    assertThat(Arrays.stream(steps).sum()).isGreaterThan(0.5);
  }

  @Test
  void noiseMovesWithItsOffsetAndChangesWithItsSeed() {
    float[] before = graphs.draw(16, 16, "{'type': 'noiseTexture'}").get(4, 4);

    assertThat(graphs.draw(16, 16, "{'type': 'noiseTexture', 'offset': [0.25, 0]}").get(8, 4))
        .containsExactly(before, within(0.005f));
    assertThat(graphs.draw(16, 16, "{'type': 'noiseTexture', 'seed': 1}").get(4, 4))
        .isNotEqualTo(before);
  }

  @Test
  void theSkyHasItsSunWhereItIsPutAndIsBlueByDay() {
    Pixels day =
        graphs.draw(100, 50, "{'type': 'sky', 'sun': [0.51, 0.61], 'horizon': 0, 'clouds': 0}");
    Pixels night = graphs.draw(100, 50, "{'type': 'sky', 'sun': [0, -1], 'clouds': 0}");

    assertThat(day.get(75, 19)[0]).isGreaterThan(0.95f);
    assertThat(day.get(5, 5)[2])
        .isGreaterThan(2 * day.get(5, 5)[0])
        .isGreaterThan(5 * night.get(5, 5)[2]);
  }
}
