package beatgraph.gfx.internal.scene.model.obj;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.text.TextFile;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hands the OBJ library one normalised statement at a time, and tracks its line number. The library
 * accepts neither comments nor tabs, and reports no positions.
 */
abstract class StatementReader extends BufferedReader {
  private static final int MOST_WARNINGS = 20;

  final List<Problem> warnings = new ArrayList<>();

  private final String file;
  private final Set<String> warned = new HashSet<>();
  private int linesRead;
  private int line;

  StatementReader(Path file, byte[] bytes) {
    super(new InputStreamReader(new ByteArrayInputStream(bytes), TextFile.charsetOf(bytes)));
    this.file = file.toString();
  }

  /**
   * Returns the statement as the library should read it; null to skip it.
   *
   * @param words the first is in lower case
   * @throws IllegalArgumentException with the cause, if it is wrong
   */
  abstract @Nullable String translate(List<String> words);

  @Override
  public final @Nullable String readLine() throws IOException {
    List<String> words = new ArrayList<>();
    for (String text = super.readLine(); text != null; text = super.readLine()) {
      linesRead++;
      line = words.isEmpty() ? linesRead : line;
      if (!split(text, words) && !words.isEmpty()) {
        String statement = translated(words);
        if (statement != null) {
          return statement;
        }
        words.clear();
      }
    }
    return words.isEmpty() ? null : translated(words);
  }

  private @Nullable String translated(List<String> words) {
    words.set(0, words.get(0).toLowerCase(Locale.ROOT));
    try {
      return translate(words);
    } catch (IllegalArgumentException bad) {
      throw new GraphException(position(), String.valueOf(bad.getMessage()));
    }
  }

  /** Adds the words before any comment. Returns whether the statement goes on in the next line. */
  private static boolean split(String text, List<String> words) {
    int start = -1;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      boolean isGap = c <= ' ' || (c > '~' && (c == '\uFEFF' || Character.isSpaceChar(c)));
      if (start < 0 && c == '#') {
        break;
      } else if (start < 0 && !isGap) {
        start = i;
      } else if (start >= 0 && isGap) {
        words.add(text.substring(start, i));
        start = -1;
      }
    }
    if (words.isEmpty() || !words.get(words.size() - 1).endsWith("\\")) {
      return false;
    }
    String last = words.remove(words.size() - 1);
    if (last.length() > 1) {
      words.add(last.substring(0, last.length() - 1));
    }
    return true;
  }

  /** Returns the words after the first as one name, which may have spaces in it. */
  static String rest(List<String> words, int from) {
    String name = String.join(" ", words.subList(from, words.size()));
    return name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")
        ? name.substring(1, name.length() - 1)
        : name;
  }

  /** Reads a number that a float can hold. */
  static float number(String word) {
    float number = (float) Decimals.parse(word);
    if (!Float.isFinite(number)) {
      throw new IllegalArgumentException(Messages.quote(word) + " is too large a number");
    }
    return number;
  }

  static void requireNumbers(List<String> words, int least) {
    if (words.size() <= least) {
      throw new IllegalArgumentException(
          words.get(0)
              + " needs "
              + least
              + (least == 1 ? " number" : " numbers")
              + ", not "
              + (words.size() - 1));
    }
  }

  final Position position() {
    return new Position(file, line, 1);
  }

  /** Warns about an unsupported statement, once for each keyword. */
  final void skip(String keyword) {
    if (warned.size() < MOST_WARNINGS && warned.add(keyword)) {
      warnings.add(
          Problem.warning(
              position(),
              Messages.quote(keyword) + " statements are not supported, and are left out"));
    }
  }
}
