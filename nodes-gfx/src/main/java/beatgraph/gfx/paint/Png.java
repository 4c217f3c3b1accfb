package beatgraph.gfx.paint;

import beatgraph.gfx.internal.image.PngEncoder;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Encodes pictures as PNG.
 *
 * @deprecated It is public only for the commands. Use {@code javax.imageio.ImageIO}, or run {@code
 *     beatgraph render}.
 */
@Deprecated
public final class Png {
  private Png() {}

  /**
   * Returns the file's bytes.
   *
   * @param rgba8 a direct buffer as {@link GlPainter#readBytes} fills it, with straight alpha
   * @throws IOException if there is not enough memory
   */
  public static byte[] encode(ByteBuffer rgba8, int width, int height) throws IOException {
    return PngEncoder.encode(rgba8, width, height);
  }
}
