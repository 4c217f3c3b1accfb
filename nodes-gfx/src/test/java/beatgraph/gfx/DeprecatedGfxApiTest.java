package beatgraph.gfx;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.node.NodeType;
import beatgraph.gfx.paint.Png;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The deprecated public classes still work. */
@SuppressWarnings("deprecation")
class DeprecatedGfxApiTest {
  @Test
  void pngEncodesPixelsThatImageIoReadsBack() throws IOException {
    ByteBuffer rgba = ByteBuffer.allocateDirect(8).putInt(0x102030FF).putInt(0x40506080);

    byte[] png = Png.encode(rgba, 2, 1);

    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    assertThat(image.getWidth()).isEqualTo(2);
    assertThat(image.getHeight()).isEqualTo(1);
    assertThat(image.getRGB(0, 0)).isEqualTo(0xFF102030);
    assertThat(image.getRGB(1, 0)).isEqualTo(0x80405060);
  }

  @Test
  void spaceCatalogueListsTheNodesOfA3dScene() {
    SpaceCatalogue catalogue = new SpaceCatalogue();

    assertThat(catalogue.title()).isEqualTo("3D");
    assertThat(catalogue.types())
        .extracting(NodeType::name)
        .contains(
            "camera", "light", "shape", "combine", "mesh", "floor", "group", "instances", "spline");
  }
}
