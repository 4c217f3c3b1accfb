package beatgraph.gfx.internal.scene.node;

import static beatgraph.gfx.internal.scene.node.SceneFixture.SQUARE;
import static beatgraph.gfx.internal.scene.node.SceneFixture.expect;
import static beatgraph.gfx.internal.scene.node.SceneFixture.expectRegion;
import static beatgraph.gfx.internal.scene.node.SceneFixture.region;
import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.gfx.PictureGraphs;
import beatgraph.test.Pixels;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjTest {
  private static final String GLOWS = ", 'emission': 1}";
  private static final String NORMALS =
      SceneFixture.DARK + ", " + SceneFixture.FRONT + ", 'debug': 'normals'";

  private SceneFixture scenes;

  @BeforeEach
  void open(@TempDir Path folder) {
    scenes = new SceneFixture(folder);
  }

  /** A fan from its first corner would fill the notch. */
  @Test
  void aConcavePolygonKeepsItsNotch() {
    Pixels pixels =
        scenes.outline(
            scenes.mesh(
                    "v.OBJ", "v -1 1 0\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv 0 0 0\nf -5 -4 -3 -2 -1")
                + GLOWS);
    expectRegion(region(pixels, 0), 3, 2, 0, -2.0 / 9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void isReadAsPeopleSaveIt(String charset) {
    String text =
        "\uFEFFV\t-1 -1 0 # a corner\r\n\r\n  v 1. -1 +0\rv 1e0 1 \\\n 0\nF\t1//\t2// 3// 4//\nv -1 1 0 1";
    scenes.write("a.obj", text.getBytes(Charset.forName(charset)));
    expectRegion(region(scenes.outline("{'type': 'mesh', 'file': 'a.obj'" + GLOWS), 0), 4, 2, 0, 0);
  }

  @Test
  void fitCentresItInTheUnitSphere() {
    Pixels pixels =
        scenes.outline(
            scenes.mesh("a.obj", "v 100 0 7\nv 180 0 7\nv 180 60 7\nv 100 60 7\nv 0 0 0\nf 1 2 3 4")
                + ", 'fit': true, 'scale': 1.25"
                + GLOWS);
    expectRegion(region(pixels, 0), 2 * 1.5, 2, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"'', 0.707", "s 1, 0.03", "s off, 0.707"})
  void missingNormalsAreFlatOrThoseOfASmoothingGroup(String group, double x) {
    String roof =
        "v -1 -1 0\nv 0 -1 1\nv 1 -1 0\nv -1 1 0\nv 0 1 1\nv 1 1 0\n"
            + group
            + "\nf 1 2 5 4\nf 2 3 6 5";
    expect(
        scenes.draw(NORMALS, scenes.mesh("roof.obj", roof) + "}"),
        0.06,
        0,
        (1 + x) / 2,
        0.5,
        (1 + Math.sqrt(1 - x * x)) / 2);
  }

  @Test
  void givenNormalsAreUsed() {
    expect(
        scenes.draw(
            NORMALS,
            scenes.mesh("a.obj", "v -1 -1 0\nv 1 -1 0\nv 0 1 0\nvn 0 3 4\nf 1//1 2//1 3//1") + "}"),
        0,
        0,
        0.5,
        0.8,
        0.9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 0.6 0", "255 153 0"})
  void verticesHaveColours(String color) {
    String text = "v -1 -1 0 C\nv 1 -1 0 C\nv 0 1 0 C\nf 1 2 3".replace("C", color);
    expect(scenes.outline(scenes.mesh("a.obj", text) + GLOWS), 0, 0, 1, 0.6, 0);
  }

  @Test
  void materialsGiveColourGlowAndTexturesTheRightWayUp() throws IOException {
    new PictureGraphs(scenes.folder())
        .image("my wood.png", 32, 32, (x, y) -> x < 16 && y < 16 ? 0xFFFF0000 : 0xFF0000FF);
    scenes.mesh(
        "my paints.mtl",
        "newmtl lamp\nKd 0 0 0\nKe 0 0.214 0\nNEWMTL old wood\nmap_Kd -s 1 1 C:\\art\\my wood.png");
    String text =
        "mtllib my paints.mtl\nusemtl old wood\n"
            + SQUARE
            + "usemtl lamp\nv 2 -1 0\nv 2 1 0\nf 2 5 6 3";
    Pixels pixels = scenes.outline(scenes.mesh("a.obj", text) + GLOWS);
    expect(pixels, -0.5, 0.5, 1, 0, 0);
    expect(pixels, -0.5, -0.5, 0, 0, 1);
    expect(pixels, 1.5, 0, 0, 0.5, 0);
  }

  /** Both maps tilt the surface toward the top of the image: by its normal, and by its slope. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBumpMapHoldsNormalsOrHeights(boolean isHeights) throws IOException {
    new PictureGraphs(scenes.folder())
        .image("b.png", 32, 32, (x, y) -> isHeights ? 0xFF000000 | 0x080808 * y : 0xFF80CCE6);
    scenes.mesh("a.mtl", "newmtl m\nmap_Bump -bm 75 b.png");
    expect(
        scenes.draw(NORMALS, scenes.mesh("a.obj", "mtllib a.mtl\nusemtl m\n" + SQUARE) + "}"),
        0,
        0,
        0.5,
        0.8,
        0.9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mtllib gone.mtl|a.obj:1:1: warning: cannot read the materials \"gone.mtl\": no such file",
        "mtllib a.mtl;usemtl rde|a.obj:2:1: warning: unknown material \"rde\"; did you mean \"red\"?",
        "mtllib a.mtl;usemtl red|a.mtl:2:1: warning: cannot read the texture \"gone.png\": no such file",
        "mtllib a.mtl;usemtl web|a.mtl:4:1: warning: cannot read the texture \"http://127.0.0.1:1/a.png\": nothing is fetched",
        "l 1 2|a.obj:1:1: warning: \"l\" statements are not supported"
      })
  void whatIsMissingIsAWarningAndItStillDraws(String start, String warning) {
    scenes.mesh(
        "a.mtl", "newmtl red\nmap_Kd gone.png\nnewmtl web\nmap_Kd http://127.0.0.1:1/a.png");
    String mesh = scenes.mesh("a.obj", start.replace(';', '\n') + "\n" + SQUARE) + GLOWS;
    assertThat(scenes.problems(mesh)).startsWith(warning).hasLineCount(1);
    expect(scenes.outline(mesh), 0, 0, 1, 1, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f 1 2 5|a.obj:10:1: vertex 5 is out of range: the file has 4",
        "f 1 2 -5|a.obj:10:1: vertex -5 is out of range",
        "f 1/9 2/1 3/1|a.obj:10:1: texture coordinate 9 is out of range",
        "f 0 1 2|they count from 1",
        "f 1 2 4294967297|is out of range",
        "f 1 2|a face needs 3 corners, not 2",
        "f 1 2 x|\"x\" is not a corner",
        "f 1/1 2 3|are not written alike",
        "v 1 2|a.obj:10:1: v needs 3 numbers, not 2",
        "v 1,5 2 3|has a decimal comma",
        "v NaN 2 3|\"NaN\" is not a number",
        "v 1e99 2 3|too large",
        "mtllib bad.mtl|bad.mtl:2:1: \"red\" is not a number"
      })
  void aMistakeIsNamedAtItsLine(String line, String error) {
    scenes.mesh("bad.mtl", "newmtl a\nKd red 0 0");
    assertThat(scenes.problems(scenes.mesh("a.obj", SQUARE + line) + "}"))
        .contains(error)
        .doesNotContain("warning");
  }

  @Test
  void otherFilesAreRefused() {
    assertThat(scenes.problems(scenes.mesh("a.obj", "hello") + "}"))
        .startsWith("a.obj: the file has no faces");
    assertThat(scenes.problems(scenes.mesh("a.blend", "") + "}"))
        .contains("export it from Blender as glTF");
  }
}
