package beatgraph.gfx.internal.pass;

import beatgraph.core.graph.Limits;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;

/** The decoded pixels of an image file, outside the heap. They never change. */
public final class Bitmap {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final int PNG_HEADER = 24;

  private final String file;
  private final int width;
  private final int height;
  private final Orientation orientation;
  private final boolean hasAlpha;
  private final ByteBuffer rgba;

  private Bitmap(String file, int width, int height, Orientation orientation, ByteBuffer rgba) {
    this.file = file;
    this.width = width;
    this.height = height;
    this.orientation = orientation;
    this.rgba = rgba;
    hasAlpha = anyTransparent(rgba);
  }

  /** Decodes a file. One that is too large is refused from its header. */
  public static Bitmap read(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      long size = channel.size();
      if (size == 0 || size > Limits.ASSET_BYTES) {
        throw new IOException(
            size == 0 ? "the file is empty" : "the file is larger than the limit of 1 GiB");
      }
      ByteBuffer encoded = MemoryUtil.memAlloc((int) size);
      try {
        int read = 0;
        while (encoded.hasRemaining() && read >= 0) {
          read = channel.read(encoded);
        }
        return decode(file.toString(), encoded.flip());
      } finally {
        MemoryUtil.memFree(encoded.clear());
      }
    }
  }

  /** Decodes an image that lies within another file. */
  public static Bitmap of(String file, ByteBuffer bytes) throws IOException {
    ByteBuffer encoded = MemoryUtil.memAlloc(bytes.remaining() + 1);
    try {
      return decode(file, encoded.put(bytes.duplicate()).flip());
    } finally {
      MemoryUtil.memFree(encoded.clear());
    }
  }

  private static Bitmap decode(String file, ByteBuffer encoded) throws IOException {
    int[] width = {0};
    int[] height = {0};
    int[] channels = {0};
    ByteBuffer header = encoded.duplicate().order(ByteOrder.BIG_ENDIAN);
    boolean isPng = header.limit() >= PNG_HEADER && header.getInt(0) == 0x89504E47;
    if (isPng) {
      // stb takes a PNG that is far too large for one of an unknown kind.
      checkSize(
          Integer.toUnsignedLong(header.getInt(16)), Integer.toUnsignedLong(header.getInt(20)));
    }
    if (!STBImage.stbi_info_from_memory(encoded, width, height, channels) && !isPng) {
      throw new IOException("not a PNG, JPEG, GIF, BMP, TGA, PSD, HDR or PNM image");
    }
    checkSize(width[0], Math.abs((long) height[0]));
    ByteBuffer rgba = STBImage.stbi_load_from_memory(encoded, width, height, channels, 4);
    if (rgba == null) {
      throw new IOException(
          "the image is damaged or cut short (" + STBImage.stbi_failure_reason() + ")");
    }
    Bitmap bitmap = new Bitmap(file, width[0], height[0], Orientation.of(encoded), rgba);
    CLEANER.register(bitmap, () -> STBImage.stbi_image_free(rgba));
    return bitmap;
  }

  private static void checkSize(long width, long height) throws IOException {
    if (width > Limits.PIXELS || height > Limits.PIXELS) {
      throw new IOException(
          "the image is " + width + "x" + height + ", past the limit of 16,384 pixels a side");
    }
  }

  private static boolean anyTransparent(ByteBuffer rgba) {
    for (int at = 3; at < rgba.limit(); at += 4) {
      if (rgba.get(at) != (byte) 0xFF) {
        return true;
      }
    }
    return false;
  }

  /** Returns the name of the file that it came from. */
  public String file() {
    return file;
  }

  /** Returns the pixels across. */
  public int width() {
    return width;
  }

  /** Returns the pixels down. */
  public int height() {
    return height;
  }

  /** Returns how the pixels, which are as the file stores them, are meant to be seen. */
  public Orientation orientation() {
    return orientation;
  }

  /** Returns whether any pixel is less than opaque. */
  public boolean hasAlpha() {
    return hasAlpha;
  }

  /** Lends the pixels for the length of a call: RGBA with straight alpha, rows from the top. */
  public void lend(Consumer<ByteBuffer> reader) {
    try {
      reader.accept(rgba);
    } finally {
      Reference.reachabilityFence(this);
    }
  }
}
