package beatgraph.gfx.internal.scene.model.gltf;

import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Decodes a glTF file's URIs. */
final class GltfUris {
  private GltfUris() {}

  /** Returns the bytes of a data URI; null for any other. */
  static @Nullable ByteBuffer embedded(GltfValue uri) {
    String text = uri.text().strip();
    if (!text.regionMatches(true, 0, "data:", 0, 5)) {
      return null;
    }
    try {
      return ByteBuffer.wrap(
          Base64.getDecoder().decode(text.substring(text.indexOf(',') + 1).replaceAll("\\s", "")));
    } catch (IllegalArgumentException bad) {
      throw uri.error("the data is not Base64");
    }
  }

  /** Returns the name percent-decoded, or unchanged if an escape is malformed. */
  static String fileName(GltfValue uri) {
    try {
      return URLDecoder.decode(uri.text().strip().replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEscaped) {
      return uri.text().strip();
    }
  }
}
