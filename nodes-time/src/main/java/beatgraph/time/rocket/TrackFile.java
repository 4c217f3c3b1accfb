package beatgraph.time.rocket;

import beatgraph.core.graph.Limits;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The binary file of one track: a count, then a row, a value and a type for each key. */
final class TrackFile {
  static final String SUFFIX = ".track";

  private static final int KEY_BYTES = 9;

  private TrackFile() {}

  static boolean isOne(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(SUFFIX);
  }

  /** Reads either byte order, and the eight-byte count of old 64-bit builds: the length tells. */
  static RocketTrack read(Path file) throws IOException {
    if (Files.size(file) > Limits.FILE_BYTES) {
      throw new IOException("the file is larger than the limit of 32 MiB");
    }
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      for (int header = 4; header <= Math.min(8, bytes.limit()); header += 4) {
        if (header + (long) KEY_BYTES * bytes.order(order).getInt(0) == bytes.limit()) {
          return keys(bytes.position(header));
        }
      }
    }
    throw new IOException(
        "its length does not fit its count of keys; it is cut short, or no track");
  }

  private static RocketTrack keys(ByteBuffer bytes) throws IOException {
    List<RocketTrack.RocketKey> keys = new ArrayList<>();
    while (bytes.hasRemaining()) {
      keys.add(
          checked(new RocketTrack.RocketKey(bytes.getInt(), bytes.getFloat(), bytes.get() & 0xff)));
    }
    return new RocketTrack(keys);
  }

  static RocketTrack.RocketKey checked(RocketTrack.RocketKey key) throws IOException {
    if (key.type() > RocketTrack.LAST_TYPE || !Float.isFinite(key.value())) {
      throw new IOException("the key on row " + key.row() + " has an unknown type, or no number");
    }
    return key;
  }

  static byte[] bytesOf(RocketTrack track) {
    List<RocketTrack.RocketKey> keys = track.keys();
    ByteBuffer bytes =
        ByteBuffer.allocate(4 + KEY_BYTES * keys.size()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(keys.size());
    keys.forEach(key -> bytes.putInt(key.row()).putFloat(key.value()).put((byte) key.type()));
    return bytes.array();
  }

  /** Returns the name that Rocket gives a track's file: {@code sync_camera-3Arot.y.track}. */
  static String fileName(String track) {
    StringBuilder name = new StringBuilder("sync_");
    for (byte each : track.getBytes(StandardCharsets.UTF_8)) {
      boolean isPlain = each > 0 && (Character.isLetterOrDigit(each) || "._/".indexOf(each) >= 0);
      name.append(isPlain ? Character.toString(each) : String.format("-%02X", each));
    }
    return name + SUFFIX;
  }

  /** Returns the track that a file is named for, taking its base to end at the first underscore. */
  static String trackName(Path file) {
    String name = file.getFileName().toString();
    String encoded = name.substring(name.indexOf('_') + 1, name.length() - SUFFIX.length());
    String escaped =
        encoded.replace("%", "%25").replace("+", "%2B").replaceAll("-(?=[0-9A-F]{2})", "%");
    return URLDecoder.decode(escaped, StandardCharsets.UTF_8).replace('#', ':');
  }
}
