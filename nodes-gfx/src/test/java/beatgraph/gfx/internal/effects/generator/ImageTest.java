package beatgraph.gfx.internal.effects.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Problem;
import beatgraph.gfx.PictureGraphs;
import beatgraph.test.Pixels;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageTest {
  private static final int[] QUARTERS = {0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFFFFFFFF};

  private PictureGraphs graphs;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    graphs = new PictureGraphs(folder);
    graphs.image("square.png", 32, 32, (x, y) -> QUARTERS[x / 16 + y / 16 * 2]);
  }

  private Pixels draw(int width, int height, String file, String fit) {
    return graphs.draw(
        width, height, "{'type': 'image', 'file': '%s', 'fit': '%s'}".formatted(file, fit));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.png", "a.jpg", "a.bmp", "a.gif"})
  void isTheRightWayUp(String file) throws IOException {
    graphs.image(file, 32, 32, (x, y) -> QUARTERS[x / 16 + y / 16 * 2]);
    Pixels pixels = draw(64, 32, file, "stretch");
    assertThat(pixels.get(2, 2)).containsExactly(new float[] {1, 0, 0, 1}, within(0.02f));
    assertThat(pixels.get(61, 2)).containsExactly(new float[] {0, 1, 0, 1}, within(0.02f));
    assertThat(pixels.get(2, 29)).containsExactly(new float[] {0, 0, 1, 1}, within(0.02f));
  }

  /** Exif names, for each number, where the stored first row and first column are seen. */
  @ParameterizedTest
  @CsvSource({
    "1, 0, 1", "2, 1, 0", "3, 3, 2", "4, 2, 3", "5, 0, 2", "6, 1, 3", "7, 3, 1", "8, 2, 0",
    "9, 0, 1"
  })
  void aPhotoIsTurnedAsItsCameraSays(int orientation, int redQuarter, int greenQuarter)
      throws IOException {
    graphs.image("photo.jpg", 64, 32, (x, y) -> QUARTERS[x / 32 + y / 16 * 2]);
    Path file = graphs.folder().resolve("photo.jpg");
    String exif = "ffd8ffe1002245786966000049492a000800000001001201030001000000%02x00000000000000";
    byte[] jpeg = Files.readAllBytes(file);
    Files.write(
        file,
        HexFormat.of()
            .parseHex(
                exif.formatted(orientation) + HexFormat.of().formatHex(jpeg, 2, jpeg.length)));
    boolean isSideways = orientation >= 5 && orientation <= 8;
    Pixels pixels = draw(isSideways ? 32 : 64, isSideways ? 64 : 32, "photo.jpg", "contain");
    int right = pixels.width() - 1;
    int bottom = pixels.height() - 1;
    assertThat(pixels.get(redQuarter % 2 * right, redQuarter / 2 * bottom))
        .containsExactly(new float[] {1, 0, 0, 1}, within(0.02f));
    assertThat(pixels.get(greenQuarter % 2 * right, greenQuarter / 2 * bottom))
        .containsExactly(new float[] {0, 1, 0, 1}, within(0.02f));
  }

  @Test
  void fitsAsTold() throws IOException {
    Pixels contained = draw(64, 32, "square.png", "contain");
    assertThat(contained.get(15, 0)[3]).isZero();
    PictureGraphs.expect(contained, 16, 0, 1, 0, 0, 1);
    PictureGraphs.expect(contained, 47, 31, 1, 1, 1, 1);
    assertThat(contained.get(48, 31)[3]).isZero();

    graphs.image("band.png", 32, 32, (x, y) -> y < 7 || y > 24 ? QUARTERS[0] : QUARTERS[1]);
    PictureGraphs.expect(draw(64, 32, "band.png", "cover"), 0, 0, 0, 1, 0, 1);

    Pixels actual = draw(40, 360, "square.png", "actual");
    assertThat(actual.get(11, 172)[3]).isZero();
    PictureGraphs.expect(actual, 12, 172, 1, 0, 0, 1);
  }

  @Test
  void shrinkingAveragesAndHidesTransparentColours() throws IOException {
    graphs.image("stripes.png", 256, 256, (x, y) -> x % 4 == 0 ? 0xFFFF0000 : 0x0000FF00);
    PictureGraphs.expect(draw(8, 8, "stripes.png", "cover"), 4, 4, 1, 0, 0, 0.25);
  }

  @Test
  void takesTheLongestSideAllowed() throws IOException {
    graphs.image("long.png", Limits.PIXELS, 1, (x, y) -> QUARTERS[2]);
    PictureGraphs.expect(draw(8, 8, "long.png", "stretch"), 4, 4, 0, 0, 1, 1);
  }

  @Test
  void badFilesGiveTheirCause() throws IOException {
    byte[] png = Files.readAllBytes(graphs.folder().resolve("square.png"));
    assertThat(problemOf(new byte[0])).contains("empty");
    assertThat(problemOf("no picture, only words".getBytes(StandardCharsets.UTF_8)))
        .contains("not a PNG");
    assertThat(problemOf(Arrays.copyOf(png, png.length / 2))).contains("cut short");
    assertThat(problemOf(ByteBuffer.wrap(png).putInt(16, 90_000).putInt(20, 90_000).array()))
        .contains("90000x90000", "16,384");
    assertThat(problemOf("P6 16385 2 255 ".getBytes(StandardCharsets.UTF_8)))
        .contains("16385x2", "16,384");
  }

  private String problemOf(byte[] content) throws IOException {
    Files.write(graphs.folder().resolve("bad.png"), content);
    List<Problem> problems = graphs.tester(8, 8, "{'type': 'image', 'file': 'bad.png'}").problems();
    assertThat(problems).singleElement().asString().contains("bad.png");
    return problems.get(0).message();
  }
}
