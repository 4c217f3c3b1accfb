package beatgraph.gfx.internal.effects.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.gfx.PictureGraphs;
import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
  private static final String BLACK = "'background': [0, 0, 0]";

  private final PictureGraphs graphs = new PictureGraphs(Path.of(""));

  private static double light(Pixels pixels) {
    return IntStream.range(0, pixels.values().length)
        .filter(i -> i % 4 != 3)
        .mapToDouble(i -> pixels.values()[i])
        .sum();
  }

  /** Returns how far from the centre, in frame heights, anything is lit. */
  private static double extent(Pixels pixels) {
    int side = pixels.height();
    return IntStream.range(0, side * side)
        .filter(i -> pixels.values()[4 * i] > 0.05)
        .mapToDouble(
            i ->
                Math.hypot(i % side + 0.5 - side / 2.0, Math.floorDiv(i, side) + 0.5 - side / 2.0)
                    / side)
        .max()
        .orElse(0);
  }

  @Test
  void particlesFillTheirRadiusAndNoneIsNone() {
    String galaxy =
        "{'type': 'particles', 'tilt': 0, 'turbulence': 0, 'radius': 0.3, 'size': 6, 'accent': [1, 1, 1], "
            + BLACK;

    assertThat(extent(graphs.draw(96, 96, galaxy + "}"))).isBetween(0.27, 0.33);
    assertThat(light(graphs.draw(96, 96, galaxy + ", 'count': 0}"))).isZero();
  }

  @Test
  void aBurstStartsOnTheMusicsBeatAndSlowsTowardItsRadius() {
    String spray =
        "{'type': 'spray', 'position': [0, 0], 'scatter': 0, 'gravity': 0, 'radius': 0.4, 'size': 8}";
    GraphTester tester =
        graphs.tester(
            96,
            96,
            "{'type': 'timeline', 'sequences': [{'start': 0.2, 'clips': [{'end': 9, 'effect': "
                + spray
                + "}]}]}");

    assertThat(extent(tester.picture("it", "0.45s"))).isZero();
    assertThat(extent(tester.picture("it", "1b"))).isBetween(0.001, 0.05);
    assertThat(extent(tester.picture("it", "1.5b")))
        .isCloseTo(0.4 * (1.04 - Math.exp(-1.3)), within(0.03));
  }

  @Test
  void theEllipseHasItsRadiiAndTravels() {
    Pixels pixels =
        graphs
            .tester(
                100,
                100,
                "{'type': 'ellipse', 'travel': [0.25, 0.2], 'size': [0.2, 0.1], 'glow': 0, 'trail': 0, 'background': [0, 0, 0, 0]}")
            .picture("it", "4b");
    double area = IntStream.range(0, 10_000).mapToDouble(i -> pixels.values()[4 * i + 3]).sum();

    assertThat(area).isCloseTo(Math.PI * 20 * 10, within(3.0));
    assertThat(List.of(pixels.get(93, 50)[3], pixels.get(53, 50)[3], pixels.get(75, 38)[3]))
        .containsExactly(1f, 0f, 0f);
  }

  @Test
  void theCubeFlashesOnEachBeatAndDecays() {
    GraphTester tester = graphs.tester(48, 48, "{'type': 'flashCube', 'spin': 0, " + BLACK + "}");
    double onBeat = light(tester.picture("it", "1b"));
    double halfway = light(tester.picture("it", "1.5b"));

    assertThat(onBeat)
        .isGreaterThan(1.4 * halfway)
        .isGreaterThan(1.5 * light(tester.picture("it", "0.99b")));
    assertThat(light(tester.withInput("it.intensity", Math.sqrt(0.03)).picture("it", "1b")))
        .isCloseTo(halfway, within(0.5));
  }
}
