package beatgraph.gfx.internal.shader;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.text.TextFile;
import beatgraph.gfx.PictureGraphs;
import beatgraph.gfx.internal.glsl.GlslSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShaderNodeTest {
  private static final String SOLID = "{'type': 'solid', 'color': [0, 0, 1]}";

  private PictureGraphs graphs;

  @BeforeEach
  void open(@TempDir Path folder) {
    graphs = new PictureGraphs(folder);
  }

  private String shader(String uniforms, String color, String inputs) {
    String text =
        uniforms + "\nin vec2 uv; out vec4 result; void main() { result = " + color + "; }";
    return graphs.shader("a.glsl", text) + (inputs.isEmpty() ? "" : ", " + inputs) + "}";
  }

  private void expect(String uniforms, String color, String inputs, double... rgba) {
    PictureGraphs.expect(graphs.draw(4, 2, shader(uniforms, color, inputs)), 0, 0, rgba);
  }

  private List<Problem> problems(String text) {
    return graphs.tester(2, 2, graphs.shader("bad.glsl", text) + "}").problems();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "#version 330 core",
        "// é\n#version 150",
        "#version 300 es\nprecision highp float;"
      })
  void uvStartsAtTheLowerLeftWithAnyVersion(String version) {
    expect(version, "vec4(uv, 0, 1)", "", 0.125, 0.75, 0, 1);
  }

  @Test
  void theStandardUniformsAreFedUnlessSet() {
    String clocks = "uniform float time, beat, intensity;";
    String color = "vec4(time, beat, intensity, 1)";
    PictureGraphs.expect(
        graphs.tester(2, 2, shader(clocks, color, "")).picture("it", "0.25s"),
        0,
        0,
        0.25,
        0.5,
        1,
        1);
    PictureGraphs.expect(
        graphs
            .tester(2, 2, shader(clocks, color, "'time': '= 3 * t', 'intensity': 0.5"))
            .picture("it", "0.25s"),
        0,
        0,
        0.75,
        0.5,
        0.5,
        1);
    expect(
        "uniform vec2 resolution; uniform float aspect;",
        "vec4(resolution, aspect, 1)",
        "",
        4,
        2,
        2,
        1);
  }

  @Test
  void initialisersAreDefaultsAndInputsReplaceThem() {
    String uniforms =
        "uniform highp float a = -.5, b = 1.0 / 4.0; uniform int n = 3; uniform bool on = true;\n"
            + "/* uniform float gone; */ uniform vec2 v = vec2(0.5); uniform vec3 c = vec3(0, 1e-1, 1);";
    String color = "vec4(a + b, on ? n : -n, v.y, c.g)";
    expect(uniforms, color, "", -0.25, 3, 0.5, 0.1);
    expect(
        uniforms,
        color,
        "'a': 1, 'b': 2, 'n': 2, 'on': false, 'v': [0, '= t + 1'], 'c': '#00ff00'",
        3,
        -2,
        1,
        1);
    assertThat(graphs.tester(2, 2, shader(uniforms, color, "'gone': 1")).problems())
        .singleElement()
        .asString()
        .contains("gone");
  }

  @Test
  void aVec4TakesAColour() {
    expect("uniform vec4 tint;", "tint", "'tint': '#ff0000'", 1, 0, 0, 1);
    expect("uniform vec4 tint;", "tint", "'tint': [0, 1, 0]", 0, 1, 0, 1);
  }

  @Test
  void namesThatCollideGoUnderUniforms() {
    expect(
        "uniform float file, type, speed, Speed;",
        "vec4(file, type, speed, Speed)",
        "'uniforms': {'file': 0.25, 'type': 0.5, 'Speed': 1}, 'speed': 0.75",
        0.25,
        0.5,
        0.75,
        1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"source", "inputImage", "iChannel0"})
  void thePictureSoFarGoesToAnUnwiredSourceSampler(String name) {
    String swap =
        shader(
            "uniform sampler2D other, " + name + ";",
            "texture(" + name + ", uv).bgra * 0.5 + texture(other, uv)",
            "");
    PictureGraphs.expect(
        graphs.draw(2, 2, "{'type': 'chain', 'in': " + SOLID + ", 'effects': [" + swap + "]}"),
        0,
        0,
        0.5,
        0,
        0,
        0.5);
  }

  @Test
  void aShaderWithNoFreeSourceIsLaidOverThePictureSoFar() {
    expect("", "vec4(1, 0, 0, 0.25)", "'in': " + SOLID, 0.25, 0, 0.75, 1);
    expect(
        "uniform sampler2D source;",
        "texture(source, uv)",
        "'source': {'type': 'solid', 'color': [0, 1, 0, 0.5]}, 'in': " + SOLID,
        0,
        0.5,
        0.5,
        1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "#version 330 core"})
  void compileErrorsPointIntoTheUsersFile(String version) {
    String text =
        version
            + "\r\n/* two\r\n lines */ out vec4 color;\r\nvoid main() {\r\n    color  =  /* x */ vec4(oops);\r\n}";
    Problem problem = problems(text).get(0);
    assertThat(problem.position())
        .isEqualTo(new Position(graphs.folder().resolve("bad.glsl").toString(), 5, 28));
    assertThat(problem.message()).contains("oops");
    Position syntax =
        problems(version + "\nout vec4 color;\nvoid main() {\n      color   = vec4(1) );\n}")
            .get(0)
            .position();
    assertThat(List.of(syntax.line(), syntax.column())).containsExactly(4, 25);
  }

  @Test
  void otherFaultsGiveTheirCause() {
    assertThat(problems("")).singleElement().asString().contains("bad.glsl:1:1", "main");
    assertThat(problems("void main() {}")).singleElement().asString().contains("out vec4");
    assertThat(problems("in vec2 vUv; out vec4 c; void main() { c = vUv.xyxy; }"))
        .singleElement()
        .asString()
        .contains("bad.glsl", "vUv");
    assertThat(problems("out vec4 c;\nuniform mat4 m; void main() { c = m[0]; }"))
        .singleElement()
        .asString()
        .contains("bad.glsl:2:14", "mat4");
    assertThat(problems("\n#version 990\nout vec4 c; void main() {}").get(0).position().line())
        .isEqualTo(2);
  }

  @Test
  void anyDeclarationsAreReadOrRefusedWithAPosition() throws IOException {
    String[] words = {
      "uniform",
      "uniform float",
      "vec3",
      "a",
      "b",
      "=",
      ",",
      ";",
      ";",
      "(",
      ")",
      "[",
      "]",
      "{",
      "}",
      "1",
      "1e999",
      "/*",
      "*/",
      "//",
      "\n",
      "#",
      "\\",
      "é"
    };
    Random random = new Random(1);
    Path file = graphs.folder().resolve("fuzz.glsl");
    for (int round = 0; round < 1000; round++) {
      Files.writeString(
          file,
          "out vec4 c; void main() {} "
              + random
                  .ints(14, 0, words.length)
                  .mapToObj(i -> words[i])
                  .collect(Collectors.joining(" ")));
      try {
        assertThat(PlainShaderFile.of(GlslSource.of(TextFile.read(file))).uniforms())
            .allMatch(
                uniform -> uniform.position().line() > 0 && Double.isFinite(uniform.initial(0)));
      } catch (GraphException refusal) {
        assertThat(refusal.problems()).allMatch(problem -> problem.position().line() > 0);
      }
    }
  }
}
