package beatgraph.gfx.internal.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicReference;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.stb.STBImageWrite;

/** Encodes pictures as PNG. */
public final class PngEncoder {
  private PngEncoder() {}

  /**
   * Returns the file's bytes.
   *
   * @param rgba8 a direct buffer as {@code GlPainter.readBytes} fills it, with straight alpha
   * @throws IOException if there is not enough memory
   */
  public static byte[] encode(ByteBuffer rgba8, int width, int height) throws IOException {
    if (!rgba8.isDirect() || width < 1 || height < 1 || rgba8.capacity() < 4L * width * height) {
      throw new IllegalArgumentException(
          "not a direct buffer of " + width + "x" + height + " pixels");
    }
    AtomicReference<byte[]> file = new AtomicReference<>();
    // stb calls back once, with the whole PNG.
    try (STBIWriteCallback sink =
        STBIWriteCallback.create((context, data, size) -> file.set(copy(data, size)))) {
      STBImageWrite.stbi_write_png_to_func(
          sink, 0, width, height, 4, rgba8.duplicate().clear(), 4 * width);
    }
    byte[] bytes = file.get();
    if (bytes == null || bytes.length == 0) {
      throw new IOException("not enough memory for a PNG of " + width + "x" + height);
    }
    return bytes;
  }

  private static byte[] copy(long data, int size) {
    try {
      byte[] bytes = new byte[size];
      STBIWriteCallback.getData(data, size).get(bytes);
      return bytes;
    } catch (OutOfMemoryError full) {
      return new byte[0]; // Nothing can be thrown through native code.
    }
  }
}
