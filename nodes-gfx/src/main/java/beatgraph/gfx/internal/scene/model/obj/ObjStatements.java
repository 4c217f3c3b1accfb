package beatgraph.gfx.internal.scene.model.obj;

import beatgraph.core.internal.text.Messages;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The statements of an OBJ file. It reads what the library drops: vertex colours and smoothing. */
final class ObjStatements extends StatementReader {
  private static final int MOST_DIGITS = 9;

  /** The colour of the vertex that was read last; null if it has none. */
  float @Nullable [] color;

  /** The smoothing group; 0 for flat faces. */
  int smoothing;

  private final Map<String, Integer> groups = new HashMap<>(Map.of("off", 0, "0", 0));

  ObjStatements(Path file, byte[] bytes) {
    super(file, bytes);
  }

  @Override
  @Nullable String translate(List<String> words) {
    switch (words.get(0)) {
      case "v", "vn", "vt" -> {
        requireNumbers(words, words.get(0).equals("vt") ? 1 : 3);
        words.subList(1, words.size()).forEach(ObjStatements::checkNumber);
        color =
            words.size() < 7
                ? null
                : new float[] {number(words.get(4)), number(words.get(5)), number(words.get(6))};
      }
      case "f" -> tidyFace(words);
      case "s" -> {
        smoothing =
            groups.computeIfAbsent(rest(words, 1).toLowerCase(Locale.ROOT), name -> groups.size());
        return null;
      }
      case "usemtl", "mtllib" -> {
        return words.get(0) + " " + rest(words, 1);
      }
      case "o", "g" -> {
        return null;
      }
      default -> {
        skip(words.get(0));
        return null;
      }
    }
    return String.join(" ", words);
  }

  /** Parsing is slow, so it is skipped for a short plain decimal, which is always valid. */
  private static void checkNumber(String word) {
    int digits = 0;
    int points = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      digits += c >= '0' && c <= '9' ? 1 : 0;
      points += c == '.' ? 1 : 0;
    }
    int signs = word.charAt(0) == '-' ? 1 : 0;
    if (digits == 0 || digits > 30 || points > 1 || digits + points + signs < word.length()) {
      number(word);
    }
  }

  private static void tidyFace(List<String> words) {
    if (words.size() < 4) {
      throw new IllegalArgumentException("a face needs 3 corners, not " + (words.size() - 1));
    }
    int first = 0;
    for (int i = 1; i < words.size(); i++) {
      String corner = words.get(i);
      while (corner.endsWith("/")) {
        corner = corner.substring(0, corner.length() - 1);
      }
      words.set(i, corner);
      int given = indexesIn(corner);
      if (i > 1 && given != first) {
        throw new IllegalArgumentException(
            "the corners "
                + Messages.quote(words.get(1))
                + " and "
                + Messages.quote(corner)
                + " are not written alike");
      }
      first = given;
    }
  }

  /** Returns a bit for each of the three indexes that a corner gives. */
  private static int indexesIn(String corner) {
    int given = 0;
    int start = 0;
    for (int slot = 0; slot < 3 && start <= corner.length(); slot++) {
      int slash = slot == 2 ? -1 : corner.indexOf('/', start);
      int end = slash < 0 ? corner.length() : slash;
      if (end > start || slot == 0) {
        checkIndex(corner, start, end);
        given |= 1 << slot;
      }
      start = end + 1;
    }
    return given;
  }

  private static void checkIndex(String corner, int start, int end) {
    int first = corner.startsWith("-", start) ? start + 1 : start;
    boolean isNumber = end > first;
    boolean isZero = true;
    for (int i = first; i < end; i++) {
      isNumber &= corner.charAt(i) >= '0' && corner.charAt(i) <= '9';
      isZero &= corner.charAt(i) == '0';
    }
    if (!isNumber) {
      throw new IllegalArgumentException(
          Messages.quote(corner) + " is not a corner, such as 1, 1/2, 1//3 or 1/2/3");
    } else if (isZero || end - first > MOST_DIGITS) {
      throw new IllegalArgumentException(
          "the index in "
              + Messages.quote(corner)
              + " is out of range"
              + (isZero ? "; they count from 1" : ""));
    }
  }
}
