package beatgraph.core.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The wording that error messages share. */
public final class Messages {
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_LISTED = 16;

  private Messages() {}

  /** Returns the user's text in quotes, on one line and cut short if it is long. */
  public static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  static String shorten(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return cut.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
  }

  /**
   * Words the message for a name that is not known: it suggests the nearest, or lists a few.
   *
   * @param what what the name should be, such as {@code "node type"}
   */
  public static String unknown(String what, String name, Collection<String> known) {
    return "unknown " + what + " " + quote(name) + hint(name, known);
  }

  /** Returns the end of such a message, from its semicolon on; empty if there is no hint. */
  public static String hint(String name, Collection<String> known) {
    String typed = shorten(name).toLowerCase(Locale.ROOT);
    String nearest = null;
    int least = Math.max(2, typed.length() / 3) + 1;
    for (String candidate : known) {
      int distance = distance(typed, candidate.toLowerCase(Locale.ROOT), least);
      if (distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    if (nearest != null) {
      return "; did you mean " + quote(nearest) + "?";
    }
    if (known.isEmpty() || known.size() > MOST_LISTED) {
      return "";
    }
    return known.stream()
        .map(Messages::shorten)
        .collect(Collectors.joining(", ", "; choose from ", ""));
  }

  /** Returns a constant's name as it is written in a graph: {@code EASE_IN} is {@code easeIn}. */
  public static String camelCase(Enum<?> constant) {
    return Pattern.compile("_(.)")
        .matcher(constant.name().toLowerCase(Locale.ROOT))
        .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
  }

  /** Returns why a file could not be read or written, without the exception's class. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? "an input or output error"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }

  /** The edit distance, where a swap of neighbours is one edit and a word cut short is two. */
  private static int distance(String a, String b, int bound) {
    int shorter = Math.min(a.length(), b.length());
    int cutShort = shorter >= 3 && a.regionMatches(0, b, 0, shorter) ? 2 : bound;
    if (Math.abs(a.length() - b.length()) >= bound) {
      return cutShort;
    }
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1 && j > 1 && isSwap(a, i - 1, b, j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return Math.min(cutShort, edits[a.length()][b.length()]);
  }

  private static boolean isSwap(String a, int i, String b, int j) {
    return a.charAt(i) == b.charAt(j - 1) && a.charAt(i - 1) == b.charAt(j);
  }
}
