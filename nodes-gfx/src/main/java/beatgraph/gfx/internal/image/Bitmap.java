package beatgraph.gfx.internal.image;

import beatgraph.core.asset.Asset;
import beatgraph.core.asset.ProceduralTexture;
import beatgraph.core.graph.Limits;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;

/** An immutable image. Its pixels are decoded off-heap, for as long as they are needed. */
public final class Bitmap {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final int PNG_HEADER = 24;

  private final String file;
  private final int width;
  private final int height;
  private final ExifOrientation orientation;
  private final Asset<BitmapPixels> pixels;

  /** Off-heap memory, which is freed explicitly or once it is unreachable. */
  private static final class NativeMemory {
    final ByteBuffer bytes;
    final Cleaner.Cleanable cleanable;

    NativeMemory(ByteBuffer bytes, Consumer<ByteBuffer> free) {
      this.bytes = bytes;
      ByteBuffer whole = bytes.duplicate().clear();
      cleanable = CLEANER.register(this, () -> free.accept(whole));
    }
  }

  /** RGBA with straight alpha, rows from the top. */
  public static final class BitmapPixels {
    private final NativeMemory block;
    private final boolean hasAlpha;

    private BitmapPixels(NativeMemory block) {
      this.block = block;
      hasAlpha = anyTransparent(block.bytes);
    }

    /** Returns the bytes, which are valid only during {@link Asset#lend}. */
    public ByteBuffer rgba() {
      return block.bytes;
    }

    /** Returns whether any pixel is less than opaque. */
    public boolean hasAlpha() {
      return hasAlpha;
    }
  }

  private Bitmap(
      String file,
      int width,
      int height,
      ExifOrientation orientation,
      Asset.Decoder<NativeMemory> decoder) {
    this.file = file;
    this.width = width;
    this.height = height;
    this.orientation = orientation;
    pixels =
        new Asset<>(() -> new BitmapPixels(decoder.decode()), old -> old.block.cleanable.clean());
  }

  /** Reads a file and decodes it. */
  public static Bitmap read(Path file) throws IOException {
    Bitmap bitmap = open(file);
    bitmap.pixels.decode();
    return bitmap;
  }

  /** Reads a file and leaves it compressed. One that is too large is refused from its header. */
  public static Bitmap open(Path file) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      long size = channel.size();
      if (size == 0 || size > Limits.ASSET_BYTES) {
        throw new IOException(
            size == 0 ? "the file is empty" : "the file is larger than the limit of 1 GiB");
      }
      NativeMemory encoded = new NativeMemory(MemoryUtil.memAlloc((int) size), MemoryUtil::memFree);
      int read = 0;
      while (encoded.bytes.hasRemaining() && read >= 0) {
        read = channel.read(encoded.bytes);
      }
      encoded.bytes.flip();
      return ofHeader(file.toString(), encoded);
    }
  }

  /** Decodes an image that is embedded in another file. */
  public static Bitmap of(String file, ByteBuffer bytes) throws IOException {
    NativeMemory encoded =
        new NativeMemory(MemoryUtil.memAlloc(bytes.remaining() + 1), MemoryUtil::memFree);
    encoded.bytes.put(bytes.duplicate()).flip();
    Bitmap bitmap = ofHeader(file, encoded);
    bitmap.pixels.decode();
    return bitmap;
  }

  /** Returns a procedural texture's bitmap, which is painted when it is needed. */
  public static Bitmap of(ProceduralTexture texture) {
    int size = texture.size();
    Asset.Decoder<NativeMemory> painter =
        () -> {
          NativeMemory block =
              new NativeMemory(MemoryUtil.memAlloc(4 * size * size), MemoryUtil::memFree);
          texture.paint(block.bytes.duplicate());
          return block;
        };
    return texture.shared(
        Bitmap.class, () -> new Bitmap("PROC", size, size, ExifOrientation.UPRIGHT, painter));
  }

  private static Bitmap ofHeader(String file, NativeMemory encoded) throws IOException {
    int[] width = {0};
    int[] height = {0};
    ByteBuffer header = encoded.bytes.duplicate().order(ByteOrder.BIG_ENDIAN);
    boolean isPng = header.limit() >= PNG_HEADER && header.getInt(0) == 0x89504E47;
    if (isPng) {
      // stb reports a PNG that is far too large as an unknown format.
      checkSize(
          Integer.toUnsignedLong(header.getInt(16)), Integer.toUnsignedLong(header.getInt(20)));
    }
    if (!STBImage.stbi_info_from_memory(encoded.bytes, width, height, new int[1])) {
      throw isPng
          ? damaged()
          : new IOException("not a PNG, JPEG, GIF, BMP, TGA, PSD, HDR or PNM image");
    }
    checkSize(width[0], Math.abs((long) height[0]));
    ExifOrientation orientation = ExifOrientation.of(encoded.bytes);
    int across = width[0];
    int down = Math.abs(height[0]);
    return new Bitmap(file, across, down, orientation, () -> decode(encoded, across, down));
  }

  private static NativeMemory decode(NativeMemory encoded, int across, int down)
      throws IOException {
    int[] width = {0};
    int[] height = {0};
    ByteBuffer rgba;
    try {
      rgba = STBImage.stbi_load_from_memory(encoded.bytes, width, height, new int[1], 4);
    } finally {
      Reference.reachabilityFence(encoded);
    }
    NativeMemory block = rgba == null ? null : new NativeMemory(rgba, STBImage::stbi_image_free);
    if (block == null || width[0] != across || height[0] != down) {
      throw damaged();
    }
    return block;
  }

  private static IOException damaged() {
    return new IOException(
        "the image is damaged or cut short (" + STBImage.stbi_failure_reason() + ")");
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

  /** Returns the width in pixels. */
  public int width() {
    return width;
  }

  /** Returns the height in pixels. */
  public int height() {
    return height;
  }

  /** Returns how the stored pixels must be rotated or flipped for display. */
  public ExifOrientation orientation() {
    return orientation;
  }

  /** Returns the pixels, which may not be decoded yet. */
  public Asset<BitmapPixels> pixels() {
    return pixels;
  }
}
