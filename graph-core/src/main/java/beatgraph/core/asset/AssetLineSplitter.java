package beatgraph.core.asset;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import java.util.ArrayList;
import java.util.List;

/** Splits a line of an asset list, as people and spreadsheets write it. */
final class AssetLineSplitter {
  private static final String SEPARATORS = ",;\t";
  private static final String QUOTES = "\"“”";

  private final String line;
  private final Position start;
  private final char separator;
  private int at;

  private AssetLineSplitter(String line, Position start, char separator) {
    this.line = line;
    this.start = start;
    this.separator = separator;
  }

  /**
   * Returns the columns, without the comment and any empty ones at the end.
   *
   * @throws GraphException if a quote or a bracket is not closed
   */
  static List<Value.Text> of(String line, Position start) {
    // The first comma or semicolon follows the name, unless only tabs part the columns.
    int first = firstSeparator(line);
    List<Value.Text> columns =
        new AssetLineSplitter(line, start, first < 0 ? '\t' : line.charAt(first)).split();
    while (!columns.isEmpty() && columns.get(columns.size() - 1).text().isEmpty()) {
      columns.remove(columns.size() - 1);
    }
    return columns.isEmpty() || columns.get(0).text().startsWith("#") ? List.of() : columns;
  }

  private static int firstSeparator(String line) {
    boolean hasName = false;
    int tab = -1;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '\t') {
        tab = hasName ? i : -1;
      } else if (SEPARATORS.indexOf(c) >= 0) {
        return i;
      } else if (!isSpace(c) && tab >= 0) {
        return tab;
      } else {
        hasName |= !isSpace(c);
      }
    }
    return -1;
  }

  private List<Value.Text> split() {
    List<Value.Text> columns = new ArrayList<>();
    for (; skipSpaces() && line.charAt(at) != '#'; at++) {
      Position position = start.plus(at);
      String text = QUOTES.indexOf(line.charAt(at)) >= 0 ? quoted() : plain();
      add(new Value.Text(text.strip(), position), columns);
      if (!skipSpaces() || line.charAt(at) == '#') {
        break;
      } else if (line.charAt(at) != separator) {
        throw new GraphException(start.plus(at), "a comma is missing before this");
      }
    }
    return columns;
  }

  /** A spreadsheet cuts {@code PROC(a, 1)} into cells, which are joined again. */
  private static void add(Value.Text column, List<Value.Text> columns) {
    Value.Text last = columns.isEmpty() ? null : columns.get(columns.size() - 1);
    if (last != null && last.text().matches("(?i)PROC\\s*+\\([^)]{0,200}+")) {
      columns.set(
          columns.size() - 1, new Value.Text(last.text() + "," + column.text(), last.position()));
    } else {
      columns.add(column);
    }
  }

  /** Returns whether any of the line is left. */
  private boolean skipSpaces() {
    while (at < line.length() && line.charAt(at) != separator && isSpace(line.charAt(at))) {
      at++;
    }
    return at < line.length();
  }

  private String quoted() {
    Position opening = start.plus(at++);
    StringBuilder text = new StringBuilder();
    for (; at < line.length(); at++) {
      if (line.startsWith("\"\"", at) || line.startsWith("\\\"", at)) {
        at++;
      } else if (QUOTES.indexOf(line.charAt(at)) >= 0) {
        at++;
        return text.toString();
      }
      text.append(line.charAt(at));
    }
    throw new GraphException(opening, "this quote is not closed");
  }

  /** A {@code #} within a word, as in {@code C#3.wav}, starts no comment. */
  private String plain() {
    int from = at;
    int end = at;
    boolean isInBrackets = false;
    for (; at < line.length(); at++) {
      char c = line.charAt(at);
      if (!isInBrackets && (c == separator || (c == '#' && isSpace(line.charAt(at - 1))))) {
        break;
      }
      isInBrackets = c == '(' || (isInBrackets && c != ')');
      end = isSpace(c) ? end : at + 1;
    }
    if (isInBrackets) {
      throw new GraphException(start.plus(from), "a bracket here is not closed");
    }
    return line.substring(from, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
