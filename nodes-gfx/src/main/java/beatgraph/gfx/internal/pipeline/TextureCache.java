package beatgraph.gfx.internal.pipeline;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL11C.GL_FLOAT;
import static org.lwjgl.opengl.GL11C.GL_LINEAR;
import static org.lwjgl.opengl.GL11C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL11C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL11C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11C.GL_RGBA;
import static org.lwjgl.opengl.GL11C.GL_RGBA16;
import static org.lwjgl.opengl.GL11C.GL_RGBA8;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL11C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL11C.glDeleteTextures;
import static org.lwjgl.opengl.GL11C.glGetError;
import static org.lwjgl.opengl.GL11C.glGetInteger;
import static org.lwjgl.opengl.GL11C.glTexImage2D;
import static org.lwjgl.opengl.GL11C.glTexParameteri;
import static org.lwjgl.opengl.GL11C.glTexSubImage2D;
import static org.lwjgl.opengl.GL30C.GL_RGBA32F;
import static org.lwjgl.opengl.GL30C.glGenerateMipmap;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.gfx.internal.device.RenderTarget;
import beatgraph.gfx.internal.image.Bitmap;
import beatgraph.gfx.internal.pipeline.pass.DataTexture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The GPU textures of bitmaps and data textures: one for each, however many nodes use it. */
final class TextureCache {
  private final Map<Bitmap, BitmapTexture> uploaded = new HashMap<>();

  /** The same, in a list that can be iterated without allocating. */
  private final List<BitmapTexture> uploads = new ArrayList<>();

  private final Map<DataTexture, TableTexture> copies = new HashMap<>();

  /** A bitmap's texture: one transparent pixel until it is filled. */
  private static final class BitmapTexture {
    final Bitmap bitmap;
    final int texture = RenderTarget.createTexture(GL_RGBA8, 1, 1);
    boolean isFilled;
    boolean isDamaged;

    BitmapTexture(Bitmap bitmap) {
      this.bitmap = bitmap;
      glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new int[1]);
    }
  }

  private static final class TableTexture {
    final int texture = RenderTarget.createTexture(GL_RGBA32F, 1, 1);
    long revision = -1;
  }

  /**
   * Returns a bitmap's texture, which is filled if the bitmap is decoded.
   *
   * @throws GraphException if the GPU cannot hold it
   */
  int of(Bitmap bitmap) {
    return uploaded.computeIfAbsent(bitmap, this::upload).texture;
  }

  /** Fills a bitmap's texture now, even if that means decoding it. */
  void fetch(Bitmap bitmap) {
    BitmapTexture upload = uploaded.get(bitmap);
    if (upload != null && !upload.isFilled) {
      fill(upload);
    }
  }

  /**
   * Empties the textures whose bitmaps were evicted, and uploads one bitmap that was decoded ahead.
   */
  void followAssets() {
    boolean hasFilled = false;
    for (int i = 0; i < uploads.size(); i++) {
      BitmapTexture upload = uploads.get(i);
      boolean isDecoded = upload.bitmap.pixels().isDecoded();
      if (upload.isFilled && !isDecoded && !upload.isDamaged) {
        empty(upload);
      } else if (!upload.isFilled && isDecoded && !hasFilled) {
        hasFilled = fill(upload);
      }
    }
  }

  void bind(DataTexture table) {
    TableTexture copy = copies.computeIfAbsent(table, key -> new TableTexture());
    glBindTexture(GL_TEXTURE_2D, copy.texture);
    if (copy.revision != table.revision()) {
      copy.revision = table.revision();
      glTexImage2D(
          GL_TEXTURE_2D,
          0,
          GL_RGBA32F,
          table.width(),
          table.height(),
          0,
          GL_RGBA,
          GL_FLOAT,
          table.values());
    }
  }

  void keepOnly(Set<Object> used) {
    for (DataTexture table : List.copyOf(copies.keySet())) {
      if (!used.contains(table)) {
        glDeleteTextures(requireNonNull(copies.remove(table)).texture);
      }
    }
    for (Bitmap bitmap : List.copyOf(uploaded.keySet())) {
      if (!used.contains(bitmap)) {
        glDeleteTextures(requireNonNull(uploaded.remove(bitmap)).texture);
      }
    }
    uploads.removeIf(upload -> !used.contains(upload.bitmap));
  }

  int size() {
    return (int) uploads.stream().filter(upload -> upload.isFilled).count();
  }

  private BitmapTexture upload(Bitmap bitmap) {
    BitmapTexture upload = new BitmapTexture(bitmap);
    boolean fits = Math.max(bitmap.width(), bitmap.height()) <= glGetInteger(GL_MAX_TEXTURE_SIZE);
    if (!fits || (bitmap.pixels().isDecoded() && !fill(upload))) {
      glDeleteTextures(upload.texture);
      throw new GraphException(
          Position.of(bitmap.file()),
          "this device cannot hold an image of "
              + bitmap.width()
              + "x"
              + bitmap.height()
              + "; it takes "
              + glGetInteger(GL_MAX_TEXTURE_SIZE)
              + " pixels a side at most, if its memory allows");
    }
    uploads.add(upload);
    return upload;
  }

  /** Returns whether the GPU had enough memory. */
  private static boolean fill(BitmapTexture upload) {
    Bitmap bitmap = upload.bitmap;
    upload.isFilled = true;
    glBindTexture(GL_TEXTURE_2D, upload.texture);
    try {
      bitmap.pixels().lend(pixels -> fill(pixels, bitmap.width(), bitmap.height()));
    } catch (IOException damaged) {
      // The engine reports it, and the texture stays transparent.
      upload.isDamaged = true;
      return true;
    }
    boolean hasRoom = glGetError() == GL_NO_ERROR;
    glGenerateMipmap(GL_TEXTURE_2D);
    // Without memory for mipmaps, the image still shows.
    glTexParameteri(
        GL_TEXTURE_2D,
        GL_TEXTURE_MIN_FILTER,
        glGetError() == GL_NO_ERROR ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
    return hasRoom;
  }

  private static void fill(Bitmap.BitmapPixels pixels, int width, int height) {
    int format = pixels.hasAlpha() ? GL_RGBA16 : GL_RGBA8;
    glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
    if (pixels.hasAlpha()) {
      fillPremultiplied(pixels.rgba(), width, height);
    } else {
      glTexSubImage2D(
          GL_TEXTURE_2D, 0, 0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels.rgba());
    }
  }

  /** Frees every mip level's memory. The texture's name stays valid, since plans hold it. */
  private static void empty(BitmapTexture upload) {
    upload.isFilled = false;
    glBindTexture(GL_TEXTURE_2D, upload.texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[1]);
    int side = Math.max(upload.bitmap.width(), upload.bitmap.height());
    for (int level = 1; side >> level > 0; level++) {
      glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA8, 0, 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
    }
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  }

  /**
   * Premultiplied, so that filtering does not bleed the colour of transparent pixels; in 16 bits,
   * so that nearly transparent ones keep theirs.
   */
  private static void fillPremultiplied(ByteBuffer rgba, int width, int height) {
    short[] row = new short[4 * width];
    for (int y = 0; y < height; y++) {
      for (int i = 0; i < row.length; i++) {
        int at = y * row.length + i;
        int alpha = Byte.toUnsignedInt(rgba.get(at | 3));
        int value = i % 4 == 3 ? 255 : Byte.toUnsignedInt(rgba.get(at));
        row[i] = (short) ((value * alpha * 257 + 127) / 255);
      }
      glTexSubImage2D(GL_TEXTURE_2D, 0, 0, y, width, 1, GL_RGBA, GL_UNSIGNED_SHORT, row);
    }
  }
}
