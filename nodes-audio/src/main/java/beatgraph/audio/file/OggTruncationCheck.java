package beatgraph.audio.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** An Ogg file has no length in its header, so only its last page shows whether it was cut. */
final class OggTruncationCheck {
  private static final int LONGEST_PAGE = 65_307;
  private static final int FLAGS = 5;
  private static final int LAST_OF_STREAM = 4;
  private static final int HEADER_BYTES = 27;

  private OggTruncationCheck() {}

  static boolean isWhole(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      in.skipNBytes(Math.max(0, Files.size(path) - LONGEST_PAGE));
      String tail = new String(in.readNBytes(LONGEST_PAGE), StandardCharsets.ISO_8859_1);
      int page = tail.lastIndexOf("OggS\0");
      int table = page + HEADER_BYTES;
      if (page < 0 || table > tail.length() || (tail.charAt(page + FLAGS) & LAST_OF_STREAM) == 0) {
        return false;
      }
      // The header ends with a count of segments, whose sizes follow it.
      int data = table + tail.charAt(table - 1);
      return data <= tail.length()
          && data + tail.substring(table, data).chars().sum() <= tail.length();
    }
  }
}
