package beatgraph.gfx.internal.draw;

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
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL11C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL11C.glDeleteTextures;
import static org.lwjgl.opengl.GL11C.glGenTextures;
import static org.lwjgl.opengl.GL11C.glGetError;
import static org.lwjgl.opengl.GL11C.glGetInteger;
import static org.lwjgl.opengl.GL11C.glTexImage2D;
import static org.lwjgl.opengl.GL11C.glTexParameteri;
import static org.lwjgl.opengl.GL11C.glTexSubImage2D;
import static org.lwjgl.opengl.GL12C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL30C.GL_RGBA32F;
import static org.lwjgl.opengl.GL30C.glGenerateMipmap;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.gfx.internal.pass.Bitmap;
import beatgraph.gfx.internal.pass.Table;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The device's copies of bitmaps and tables, one for each however many nodes show it. */
final class Textures {
  private final Map<Bitmap, Integer> uploaded = new HashMap<>();

  private final Map<Table, Copy> copies = new HashMap<>();

  private static final class Copy {
    final int texture = create(GL_RGBA32F, 1, 1);
    long revision = -1;
  }

  /** Creates and binds a texture whose content is undefined. */
  static int create(int format, int width, int height) {
    int texture = glGenTextures();
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return texture;
  }

  /**
   * Returns a bitmap's texture.
   *
   * @throws GraphException if the device cannot hold it
   */
  int of(Bitmap bitmap) {
    return uploaded.computeIfAbsent(bitmap, Textures::upload);
  }

  void bind(Table table) {
    Copy copy = copies.computeIfAbsent(table, key -> new Copy());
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
    for (Table table : List.copyOf(copies.keySet())) {
      if (!used.contains(table)) {
        glDeleteTextures(requireNonNull(copies.remove(table)).texture);
      }
    }
    for (Bitmap bitmap : List.copyOf(uploaded.keySet())) {
      if (!used.contains(bitmap)) {
        glDeleteTextures(requireNonNull(uploaded.remove(bitmap)).intValue());
      }
    }
  }

  int size() {
    return uploaded.size();
  }

  private static int upload(Bitmap bitmap) {
    int width = bitmap.width();
    int height = bitmap.height();
    int texture = create(bitmap.hasAlpha() ? GL_RGBA16 : GL_RGBA8, width, height);
    if (glGetError() != GL_NO_ERROR) {
      glDeleteTextures(texture);
      throw new GraphException(
          Position.of(bitmap.file()),
          "this device cannot hold an image of "
              + width
              + "x"
              + height
              + "; it takes "
              + glGetInteger(GL_MAX_TEXTURE_SIZE)
              + " pixels a side at most, if its memory allows");
    }
    if (bitmap.hasAlpha()) {
      bitmap.lend(rgba -> fillPremultiplied(rgba, width, height));
    } else {
      bitmap.lend(
          rgba ->
              glTexSubImage2D(
                  GL_TEXTURE_2D, 0, 0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, rgba));
    }
    glGenerateMipmap(GL_TEXTURE_2D);
    // Without memory for mipmaps, the image still shows.
    glTexParameteri(
        GL_TEXTURE_2D,
        GL_TEXTURE_MIN_FILTER,
        glGetError() == GL_NO_ERROR ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
    return texture;
  }

  /** Filtering must not bring out the colour of unseen pixels; 16 bits keep that of faint ones. */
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
