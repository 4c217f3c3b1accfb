package beatgraph.gfx.internal.shader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.gfx.PictureGraphs;
import beatgraph.gfx.TestTone;
import beatgraph.test.Pixels;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShadertoyTest {
  private PictureGraphs graphs;

  @BeforeEach
  void open(@TempDir Path folder) {
    graphs = new PictureGraphs(folder);
  }

  private String tab(String name, String color) {
    return graphs.shader(name, "void mainImage(out vec4 o, in vec2 at) { o = " + color + "; }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      vec4(at / iResolution.xy, iResolution.z, 0)                     | 0.125 | 0.75 | 1
      vec4(iTime, float(iFrame) / 60., iTimeDelta * iFrameRate, 0)    | 0.5   | 0.5  | 1
      vec4(iDate.y, iDate.w, iSampleRate / 96000., 0)                 | 0     | 0.5  | 0.5
      vec4(iMouse.x / 4., iChannelTime[2], iChannelResolution[1].x / 8., 0) | 0.75 | 0.5 | 0.5
      texture(iChannel1, at / iResolution.xy + vec2(1.5, -3))         | 0.625 | 0.75 | 0.5
      """)
  void theUniformsAreFedAndTheImageIsOpaque(String color, double red, double green, double blue) {
    String node =
        tab("a.glsl", color)
            + ", 'iMouse': [3, 0, 0, 0], 'iChannel1': "
            + graphs.shader("ramp.glsl", PictureGraphs.RAMP)
            + "}}";

    PictureGraphs.expect(
        graphs.tester(4, 2, node).picture("it", "0.5s"), 0, 0, red, green, blue, 1);
  }

  @Test
  void aBufferReadsEarlierOnesNowAndItselfAndLaterOnesAFrameAgo() {
    graphs.shader(
        "common.glsl", "#define READ(c) texelFetch(c, ivec2(0), 0)\nconst float BIG = 5000.0;");
    tab("a.glsl", "vec4(READ(iChannel0).x + BIG + 1., READ(iChannel1).x, 0, 0)");
    tab("b.glsl", "vec4(mod(READ(iChannel3).x, BIG))");
    String node =
        tab("image.glsl", "vec4(READ(iChannel1).x, READ(iChannel0).y, 0, 0) / 40.")
            + ", 'common': 'common.glsl', 'bufferA': 'a.glsl', 'bufferB': 'b.glsl', 'channelsB': '- - - A'}";

    PictureGraphs.expect(
        graphs.tester(2, 2, node).picture("it", "0.5s"), 0, 0, 31 / 40.0, 30 / 40.0, 0, 1);
  }

  @Test
  void theAudioTextureHoldsAWebAnalysersSpectrumAndTheWave() {
    String node =
        tab("a.glsl", "texelFetch(iChannel0, ivec2(at), 0)")
            + ", 'audio': {'type': 'tone', 'hertz': 1500, 'gain': 0.04}}";
    Pixels pixels =
        graphs.tester(512, 2, node).withType("tone", TestTone::new).picture("it", "0.5s");
    double decibels = 20 * Math.log10(0.04 * 0.42 / 2);

    assertThat((double) pixels.get(64, 1)[0]).isCloseTo((decibels + 100) / 70, within(0.005));
    assertThat(pixels.get(200, 1)[0]).isZero();
    assertThat(IntStream.range(0, 512).mapToDouble(x -> pixels.get(x, 0)[0]).max().orElseThrow())
        .isCloseTo(133 / 255.0, within(0.001));
  }

  @Test
  void itIsAPostEffectOnlyIfItReadsChannelZero() {
    String in = ", 'in': {'type': 'solid', 'color': [1, 0.5, 0]}}";

    PictureGraphs.expect(
        graphs.draw(2, 2, tab("a.glsl", "texture(iChannel0, at).bgra") + in), 0, 0, 0, 0.5, 1, 1);
    assertThat(graphs.tester(2, 2, tab("a.glsl", "vec4(1)") + ", 'channels': 'B'}").problems())
        .singleElement()
        .asString()
        .contains("\"bufferB\" is not set");
  }
}
