package beatgraph.gfx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.files.GraphFile;
import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Small graphs and files for tests. JSON is written with single quotes. */
public record PictureGraphs(Path folder) {
  /** A shader with red rising to the right, green rising upward, and blue the time. */
  public static final String RAMP =
      "in vec2 uv; out vec4 color; uniform float time; void main() { color = vec4(uv, time, 1); }";

  /** Returns a graph whose one node, {@code it}, is its video. */
  public static String json(int width, int height, String node) {
    return jsonOfNodes(width, height, "'it': " + node);
  }

  public static String jsonOfNodes(int width, int height, String nodes) {
    return ("{'resolution': ["
            + width
            + ", "
            + height
            + "], 'video': '@it', 'nodes': {"
            + nodes
            + "}}")
        .replace('\'', '"');
  }

  public GraphTester tester(int width, int height, String node) {
    return GraphTester.of(json(width, height, node), folder);
  }

  public Pixels draw(int width, int height, String node) {
    return tester(width, height, node).picture("it", "0s");
  }

  public Program compile(String json) {
    return Program.compile(GraphFile.parse(json, "test.json", folder));
  }

  public Engine engine(String json) {
    Engine engine = Engine.of(compile(json)).video().open();
    engine.seek(0);
    return engine;
  }

  /** Writes a shader, and returns the start of a node that shows it, without the closing brace. */
  public String shader(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return "{'type': 'shader', 'file': '" + name + "'";
  }

  /** Returns a whole node whose colour is this GLSL of {@code uv} and the pixel {@code at}. */
  public String pattern(String name, String color) {
    return shader(
            name,
            "in vec2 uv; out vec4 color; void main() { ivec2 at = ivec2(gl_FragCoord.xy); color = "
                + color
                + "; }")
        + "}";
  }

  public void image(String name, int width, int height, IntBinaryOperator argb) throws IOException {
    String format = name.substring(name.indexOf('.') + 1);
    BufferedImage image =
        new BufferedImage(
            width,
            height,
            format.equals("png") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < width * height; i++) {
      image.setRGB(i % width, i / width, argb.applyAsInt(i % width, i / width));
    }
    assertThat(ImageIO.write(image, format, folder.resolve(name).toFile())).isTrue();
  }

  /** Checks a pixel to what half floats can hold. */
  public static void expect(Pixels pixels, int x, int y, double... rgba) {
    float[] found = pixels.get(x, y);
    assertThat(IntStream.range(0, 4).mapToDouble(i -> found[i]).toArray())
        .as("pixel %d, %d", x, y)
        .containsExactly(rgba, within(2e-3));
  }
}
