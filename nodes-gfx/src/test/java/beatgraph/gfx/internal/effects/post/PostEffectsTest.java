package beatgraph.gfx.internal.effects.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.gfx.PictureGraphs;
import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PostEffectsTest {
  private static final String BLUE = "{'type': 'solid', 'color': [0, 0, 1]}";

  private PictureGraphs graphs;

  @BeforeEach
  void open(@TempDir Path folder) {
    graphs = new PictureGraphs(folder);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0.785, 0.5", "1.5708, 1", "4, 2"})
  void chromaReadsRedAlongTheAngleAndBlueAgainstIt(double angle, double intensity) {
    String ramp = graphs.pattern("ramp.glsl", "vec4(vec3(0.25 * uv.x + 0.5 * uv.y), 1)");
    Pixels pixels =
        graphs.draw(
            65,
            33,
            "{'type': 'chroma', 'offset': 0.1, 'angle': %s, 'intensity': %s, 'in': %s}"
                .formatted(angle, intensity, ramp));
    double step = 0.1 * intensity * (0.25 * Math.cos(angle) + 0.5 * Math.sin(angle));
    PictureGraphs.expect(pixels, 32, 16, 0.375 + step, 0.375, 0.375 - step, 1);
  }

  @Test
  void chromaFringesReachIntoTransparency() {
    String half = graphs.pattern("half.glsl", "vec4(1, 1, 1, uv.x > 0.5)");
    PictureGraphs.expect(
        graphs.draw(100, 4, "{'type': 'chroma', 'in': " + half + "}"), 49, 1, 1, 0, 0, 1);
  }

  @Test
  void fadeMixesTowardItsColour() {
    PictureGraphs.expect(
        graphs.draw(2, 2, "{'type': 'fade', 'in': " + BLUE + "}"), 0, 0, 0, 0, 1, 1);
    graphs
        .tester(2, 2, "{'type': 'fade', 'amount': '= t', 'color': [1, 0, 0], 'in': " + BLUE + "}")
        .at(0.25)
        .expectPixel("it", 0, 0, 0.25, 0, 0.75, 1)
        .at(3)
        .expectPixel("it", 0, 0, 1, 0, 0, 1)
        .verify();
    PictureGraphs.expect(
        graphs.draw(
            2, 2, "{'type': 'fade', 'amount': 0.5, 'color': [1, 0, 0, 0], 'in': " + BLUE + "}"),
        0,
        0,
        0,
        0,
        1,
        0.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 60, 144})
  void aFlashDecaysByTheSixtiethAtAnyFrameRate(int fps) {
    double level = 0.8 * Math.pow(0.98, 30);
    graphs
        .tester(
            2,
            2,
            "{'type': 'flash', 'intensity': '= t >= 1 ? (t < 1.1 ? 0.71 : 0) : 0.7', 'color': [1, 0.5, 0], 'in': "
                + BLUE
                + "}")
        .fps(fps)
        .at(0.75)
        .expectPixel("it", 0, 0, 0, 0, 1, 1)
        .at(1)
        .expectPixel("it", 0, 0, 0.8, 0.4, 0.2, 1)
        .at(1.5)
        .expectPixel("it", 0, 0, level, level / 2, 1 - level, 1)
        .verify();
  }

  @Test
  void aHeldFlashFiresAgainOnceBelowAFifth() {
    GraphTester held = graphs.tester(2, 2, "{'type': 'flash', 'in': " + BLUE + "}");
    double again = Math.log(0.2 / 0.8) / Math.log(0.98) / 60;
    assertThat(held.picture("it", "0s").get(0, 0)[0]).isCloseTo(0.8f, within(2e-3f));
    assertThat(held.picture("it", (again - 0.002) + "s").get(0, 0)[0])
        .isCloseTo(0.2f, within(2e-3f));
    assertThat(held.picture("it", (again + 0.002) + "s").get(0, 0)[0])
        .isCloseTo(0.8f, within(2e-3f));
  }

  @Test
  void aChainFeedsEachEffectFromTheOneBefore() {
    String chain = "{'type': 'chain', 'in': " + BLUE + ", 'effects': [%s]}";
    String red = "{'type': 'fade', 'amount': 0.5, 'color': [1, 0, 0]}";
    String green = "{'type': 'solid', 'color': [0, 1, 0], 'intensity': 0.5}";
    PictureGraphs.expect(graphs.draw(2, 2, chain.formatted("")), 0, 0, 0, 0, 1, 1);
    PictureGraphs.expect(
        graphs.draw(2, 2, chain.formatted(red + "," + green)), 0, 0, 0.25, 0.5, 0.25, 1);
    String inner = "{'type': 'chain', 'effects': [" + red + "]}";
    PictureGraphs.expect(
        graphs.draw(2, 2, chain.formatted(green + "," + inner)), 0, 0, 0.5, 0.25, 0.25, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"blur", "chroma", "fade", "chain"})
  void anEffectOnNothingIsTransparent(String type) {
    PictureGraphs.expect(graphs.draw(16, 16, "{'type': '" + type + "'}"), 8, 8, 0, 0, 0, 0);
  }
}
