package beatgraph.gfx.internal.scene.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import beatgraph.core.graph.Problem;
import beatgraph.gfx.PictureGraphs;
import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Small scenes for tests, and measures of their pictures. JSON is written with single quotes. */
record SceneFixture(Path folder) {
  static final int SIDE = 96;

  /** Nothing shows but what glows. */
  static final String DARK = "'lights': [], 'ambient': '#000', 'occlusion': 0";

  /** Parallel rays along -Z, over the square from -2 to 2. */
  static final String FRONT =
      "'camera': {'type': 'camera', 'position': [0, 0, 20], 'orthographic': true, 'fov': 11.42118627}";

  /** The same from above, with -Z at the top. */
  static final String ABOVE = FRONT.replace("[0, 0, 20]", "[0, 20, 0]");

  /** The width of a pixel in those views. */
  static final double PIXEL = 4.0 / SIDE;

  /** The square from -1 to 1 in X and Y. */
  static final String SQUARE =
      "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n";

  GraphTester tester(String settings, String... objects) {
    return new PictureGraphs(folder)
        .tester(
            SIDE,
            SIDE,
            "{'type': 'scene', " + settings + ", 'objects': [" + String.join(", ", objects) + "]}");
  }

  Pixels draw(String settings, String... objects) {
    return tester(settings, objects).picture("it", "0s");
  }

  /** Draws glowing objects from the front. */
  Pixels outline(String... objects) {
    return draw(DARK + ", " + FRONT, objects);
  }

  /** Returns the problems of a scene with one object, one a line, with no folder in the names. */
  String problems(String object) {
    return tester(DARK, object).problems().stream()
        .map(Problem::toString)
        .collect(Collectors.joining("\n"))
        .replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  /** Writes a file, and returns the start of a mesh node for it, without the closing brace. */
  String mesh(String name, String text) {
    write(name, text.getBytes(StandardCharsets.UTF_8));
    return "{'type': 'mesh', 'file': '" + name + "'";
  }

  void write(String name, byte[] content) {
    try {
      Files.write(folder.resolve(name), content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns the pixel that shows a place in {@link #FRONT}. */
  static float[] at(Pixels pixels, double x, double y) {
    return pixels.get((int) ((x + 2) / PIXEL), (int) ((2 - y) / PIXEL));
  }

  static void expect(Pixels pixels, double x, double y, double... rgb) {
    float[] found = at(pixels, x, y);
    assertThat(new double[] {found[0], found[1], found[2]})
        .as("at %s, %s", x, y)
        .containsExactly(rgb, within(0.02));
  }

  /** Returns the area that a channel covers in {@link #FRONT}, and the x and y of its middle. */
  static double[] region(Pixels pixels, int channel) {
    return region((x, y) -> pixels.get(x, y)[channel]);
  }

  /** How much of a pixel is covered. */
  interface Cover {
    double at(int x, int y);
  }

  static double[] region(Cover cover) {
    double[] sums = new double[3];
    for (int i = 0; i < SIDE * SIDE; i++) {
      double part = cover.at(i % SIDE, i / SIDE);
      int row = i / SIDE;
      sums[0] += part;
      sums[1] += part * ((i % SIDE + 0.5) * PIXEL - 2);
      sums[2] += part * (2 - (row + 0.5) * PIXEL);
    }
    return new double[] {sums[0] * PIXEL * PIXEL, sums[1] / sums[0], sums[2] / sums[0]};
  }

  /** Checks a region's area to a percentage, and its middle to a pixel. */
  static void expectRegion(double[] region, double area, double percent, double x, double y) {
    assertThat(region[0]).as("area").isCloseTo(area, withinPercentage(percent));
    assertThat(new double[] {region[1], region[2]})
        .as("middle")
        .containsExactly(new double[] {x, y}, within(PIXEL));
  }
}
