package beatgraph.gfx.internal.shader;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphFormat;
import beatgraph.gfx.PictureGraphs;
import beatgraph.gfx.TestTone;
import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IsfTest {
  private PictureGraphs graphs;

  @BeforeEach
  void open(@TempDir Path folder) {
    graphs = new PictureGraphs(folder);
  }

  private GraphTester isf(String header, String code, String inputs) {
    String text =
        "/*{"
            + header.replace('\'', '"')
            + "}*/\n"
            + (code.contains("main") ? code : "void main() { gl_FragColor = " + code + "; }");
    return graphs
        .tester(8, 4, graphs.shader("a.fs", text) + inputs + "}")
        .withType("tone", TestTone::new);
  }

  private static void expect(GraphTester tester, double... rgba) {
    PictureGraphs.expect(tester.picture("it", "0.25s"), 0, 0, rgba);
  }

  @Test
  void inputsBecomePortsWithDefaultsAndRanges() {
    String header =
        """
        'INPUTS': [{'NAME': 'level', 'TYPE': 'float', 'MIN': 0, 'MAX': '0.5'},
          {'NAME': 'filter', 'TYPE': 'long', 'VALUES': [2, 7], 'DEFAULT': 7},
          {'name': 'on', 'type': 'Bool', 'default': 1.0}, {'NAME': 'hit', 'TYPE': 'event'},
          {'NAME': 'at', 'TYPE': 'point2D', 'DEFAULT': [0, 0.5]},
          {'NAME': 'intensity', 'TYPE': 'float', 'DEFAULT': 0.5},
          {'NAME': 'tint', 'TYPE': 'color', 'DEFAULT': [0, 0, 1]},]""";
    String color =
        "vec4(level, float(filter) / 10.0, tint.b * at.y * intensity, on && !hit ? tint.a : 0.5)";

    expect(isf(header, color, ""), 0.25, 0.7, 0.25, 1);
    expect(
        isf(header, color, ", 'level': '= 9 + t', 'filter': 2, 'hit': true, 'intensity': 1"),
        0.5,
        0.2,
        0.5,
        0.5);
  }

  @Test
  void theAutomaticVariablesAreFed() {
    expect(
        isf("", "vec4(isf_FragNormCoord, TIME, RENDERSIZE.y / 4.0)", ""),
        1 / 16.0,
        7 / 8.0,
        0.25,
        1);
    expect(
        isf("", "vec4(float(FRAMEINDEX) / 60.0, TIMEDELTA * 30.0, DATE.w, DATE.y)", ""),
        0.25,
        0.5,
        0.25,
        1);
  }

  @Test
  void aSizedPassHasItsOwnSizeAndAFloatOneIsNotClipped() {
    String header =
        """
        'INPUTS': [{'NAME': 'part', 'TYPE': 'float', 'DEFAULT': 2}],
        'PASSES': [{'TARGET': 'small', 'WIDTH': 'max(1, floor($WIDTH / ($part + 1)))', 'HEIGHT': 3, 'FLOAT': true},
          {'TARGET': 'clipped'}, {}]""";
    String color =
        "PASSINDEX < 2 ? vec4(RENDERSIZE, 0, 1) : vec4(IMG_PIXEL(small, vec2(0.5)).x, _small_imgSize.y, IMG_THIS_PIXEL(clipped).x, 4) / 4.0";

    expect(isf(header, color, ""), 0.5, 0.75, 0.25, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'PASSES': [{'TARGET': 'sum', 'PERSISTENT': true, 'FLOAT': true}]",
        "'PERSISTENT_BUFFERS': ['sum'], 'PASSES': [{'TARGET': 'sum'}]",
        "'PERSISTENT_BUFFERS': {'sum': {'WIDTH': 1}}, 'PASSES': [{'TARGET': 'sum'}]"
      })
  void aPersistentBufferIsReplayedOnASeek(String header) {
    expect(isf(header, "vec4(IMG_THIS_NORM_PIXEL(sum).r + 1.0 / 32.0, 0, 0, 1)", ""), 0.5, 0, 0, 1);
  }

  @Test
  void oldGlslWithAVertexShaderAndAnImportRuns() throws IOException {
    graphs.image("flag.png", 1, 2, (x, y) -> y == 0 ? 0xFFFF0000 : 0xFF0000FF);
    graphs.shader(
        "a.vs", "varying vec2 up; void main() { vv_vertShaderInit(); up = vv_FragNormCoord; }");
    String code =
        """
        #version 120
        precision mediump float; // naïve
        varying vec2 up;
        uniform float TIME;
        float sign(float a, float b, float c) { return a; }
        vec4 texture(vec2 sample) { return texture2D(flag, sample); }
        void main(void) { gl_FragData[0] = texture(up) + vec4(0, sign(TIME, 0.0, 0.0), 0, 0); }""";

    expect(isf("'IMPORTED': {'flag': {'PATH': 'flag.png'}}", code, ""), 1, 0.25, 0, 1);
  }

  @Test
  void soundComesAsAWaveAndASpectrum() {
    String header =
        "'INPUTS': [{'NAME': 'wave', 'TYPE': 'audio'}, {'NAME': 'fft', 'TYPE': 'audioFFT', 'MAX': 4}]";
    String color =
        "vec4(IMG_THIS_PIXEL(wave).r, IMG_PIXEL(fft, vec2(1.5)).r, IMG_PIXEL(fft, vec2(3.5)).r, 1)";

    expect(
        isf(header, color, ", 'fft': {'type': 'tone', 'hertz': 9000, 'gain': 0.1}"),
        0.5,
        2 / 3.0,
        0,
        1);
  }

  @Test
  void onItsOwnAnImageInputGetsATestCard() {
    isf("'INPUTS': [{'NAME': 'inputImage', 'TYPE': 'image'}]", "IMG_THIS_PIXEL(inputImage)", "");
    Graph graph = GraphFormat.load(graphs.folder().resolve("a.fs")).with("resolution", "32x18");
    Pixels card = GraphTester.of(graph).picture("shader", "0s");

    assertThat(card.get(3, 3)).endsWith(1f).isNotEqualTo(card.get(28, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'INPUTS': [{'NAME': 'a' 'TYPE': 1}]           | a.fs:1:28: the ISF header is not JSON
      'INPUTS': [{'NAME': 'a', 'TYPE': 'flaot'}]    | a.fs:1:37: unknown ISF type "flaot"; did you mean "float"?
      'INPUTS': [{'TYPE': 'float'}]                 | a.fs:1:15: this entry of the ISF header has no NAME
      'PASSES': [{'WIDTH': '$WITDH / 2'}]           | a.fs:1:25: the size "$WITDH / 2": unknown input "WITDH"; did you mean "WIDTH"?
      'IMPORTED': {'a': {'PATH': 'gone.png'}}       | a.fs:1:31: cannot import "gone.png": no such file
      """)
  void aBrokenHeaderGivesItsPlaceAndCause(String header, String message) {
    assertThat(isf(header, "vec4(1)", "").problems()).singleElement().asString().contains(message);
  }
}
