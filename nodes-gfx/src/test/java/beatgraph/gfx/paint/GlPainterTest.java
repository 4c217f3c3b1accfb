package beatgraph.gfx.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beatgraph.core.graph.GraphException;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.Picture;
import beatgraph.gfx.PictureGraphs;
import beatgraph.gfx.internal.image.PngEncoder;
import beatgraph.gfx.window.Window;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class GlPainterTest {
  private PictureGraphs graphs;

  @BeforeEach
  void open(@TempDir Path folder) {
    graphs = new PictureGraphs(folder);
  }

  private Picture picture(String node) {
    return graphs.engine(PictureGraphs.json(1, 1, node)).picture();
  }

  private static int pixel(GlPainter painter, Picture picture, boolean overBlack) {
    ByteBuffer bytes = ByteBuffer.allocateDirect(4);
    painter.readBytes(picture, bytes, overBlack);
    return bytes.getInt(0);
  }

  @Test
  void bytesAreRoundedClampedAndLaidOverBlackIfAsked() {
    Picture picture = picture(graphs.pattern("a.glsl", "vec4(10.4, 10.6, 900, 102) / 255.0"));
    try (GlPainter painter = GlPainter.open(1, 1)) {
      assertThat(pixel(painter, picture, false)).isEqualTo(0x0A0BFF66);
      assertThat(pixel(painter, picture, true)).isEqualTo(0x040466FF);
      assertThat(pixel(painter, null, false)).isZero();
      assertThat(pixel(painter, null, true)).isEqualTo(0xFF);
    }
  }

  @Test
  void aPngComesOutAsItWentIn() throws IOException {
    int[] argb = new Random(3).ints(37 * 21).map(bits -> bits | 0x01000000).toArray();
    graphs.image("in.png", 37, 21, (x, y) -> argb[37 * y + x]);
    ByteBuffer bytes = ByteBuffer.allocateDirect(4 * argb.length);
    try (GlPainter painter = GlPainter.open(37, 21)) {
      painter.readBytes(picture("{'type': 'image', 'file': 'in.png'}"), bytes, false);
    }
    BufferedImage out = ImageIO.read(new ByteArrayInputStream(PngEncoder.encode(bytes, 37, 21)));
    assertThat(out.getRGB(0, 0, 37, 21, null, 0, 37)).isEqualTo(argb);
  }

  @Test
  void twoPaintersShareAThread() {
    Picture red = picture("{'type': 'solid', 'color': '#ff0000'}");
    try (GlPainter first = GlPainter.open(1, 1)) {
      try (GlPainter second = GlPainter.open(1, 1)) {
        assertThat(pixel(first, red, true)).isEqualTo(0xFF0000FF);
        assertThat(pixel(second, picture("{'type': 'solid'}"), true)).isEqualTo(0xFFFFFFFF);
      }
      assertThat(pixel(first, red, true)).isEqualTo(0xFF0000FF);
    }
  }

  @Test
  void anImpossibleSizeIsRefused() {
    assertThatThrownBy(() -> GlPainter.open(20_000, 10))
        .isInstanceOf(GraphException.class)
        .hasMessageContaining("20000x10");
  }

  /** Makes every node, then tries a painter and a window, and prints what they say. */
  static final class WithoutOpenGl {
    public static void main(String[] args) throws IOException {
      NodeTypes.installed().all().forEach(NodeType::create);
      System.out.println(
          "natives: " + Files.readString(Path.of("/proc/self/maps")).contains("liblwjgl"));
      for (Runnable open :
          List.<Runnable>of(
              () -> GlPainter.open(1, 1), () -> Window.open("", 1, 1, false, key -> {}))) {
        try {
          open.run();
        } catch (GraphException refusal) {
          System.out.println(refusal.getMessage());
        }
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutOpenGlOnlyTheAdviceIsPrinted() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java,
            "-Dorg.lwjgl.egl.libname=absent",
            "-cp",
            System.getProperty("java.class.path"),
            WithoutOpenGl.class.getName());
    builder.environment().keySet().removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY"));
    Process child = builder.redirectErrorStream(true).start();
    List<String> lines =
        new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    assertThat(lines).hasSize(3).startsWith("natives: false");
    assertThat(lines.get(1)).contains("OpenGL 3.3", "libegl1", "libgl1-mesa-dri");
    assertThat(lines.get(2)).contains("no display", "render");
    assertThat(child.waitFor()).isZero();
  }
}
