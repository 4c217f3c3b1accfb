package beatgraph.files.seq;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import beatgraph.core.text.TextFile;
import beatgraph.files.Json;
import java.util.ArrayList;
import java.util.List;

/** A run of a line's characters. Quotes and brackets hold spaces in it. */
record SeqToken(String text, Position position) {
  private static final String QUOTES = "\"“”";

  /**
   * Splits a line, up to its comment. A {@code #} within a word, as in {@code color=#f80}, stays.
   *
   * @throws GraphException if a quote or a bracket is not closed
   */
  static List<SeqToken> split(String line, Position start) {
    List<SeqToken> words = new ArrayList<>();
    int at = 0;
    while (at < line.length() && line.charAt(at) != '#') {
      if (isSpace(line.charAt(at))) {
        at++;
      } else {
        int end = endOfWord(line, at, start);
        words.add(new SeqToken(line.substring(at, end), start.plus(at)));
        at = end;
      }
    }
    return words;
  }

  private static int endOfWord(String line, int from, Position start) {
    int quote = -1;
    int depth = 0;
    int at = from;
    for (; at < line.length(); at++) {
      char c = line.charAt(at);
      if (quote >= 0 && c == '\\' && line.startsWith("\"", at + 1)) {
        at++;
      } else if (QUOTES.indexOf(c) >= 0) {
        quote = quote < 0 ? at : -1;
      } else if (quote < 0) {
        depth += "[{(".indexOf(c) >= 0 ? 1 : "]})".indexOf(c) >= 0 ? -1 : 0;
        boolean isComment = c == '#' && line.charAt(at - 1) != '=' && !isSharp(line, at);
        if (depth <= 0 && (isComment || (isSpace(c) && line.charAt(at - 1) != ','))) {
          break;
        }
      }
    }
    if (quote >= 0) {
      throw new GraphException(start.plus(quote), "this quote is not closed");
    } else if (depth > 0) {
      throw new GraphException(start.plus(from), "a bracket here is not closed");
    }
    return at;
  }

  private static boolean isSharp(String line, int at) {
    return at >= 2 && line.charAt(at - 2) == '=' && "ABCDEFG".indexOf(line.charAt(at - 1)) >= 0;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  boolean isQuoted() {
    return text.length() >= 2
        && QUOTES.indexOf(text.charAt(0)) >= 0
        && QUOTES.indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  /** Returns the word without its first and last character. */
  SeqToken inner() {
    return part(1, text.length() - 1);
  }

  SeqToken part(int from, int until) {
    return new SeqToken(text.substring(from, until), position.plus(from));
  }

  /** Reads a parameter's value: JSON, quoted text, a comma-separated vector, or plain text. */
  Value value() {
    if (text.startsWith("{") || text.startsWith("[")) {
      // The padding puts the reader's positions where they are in the file.
      String padding = "\n".repeat(position.line() - 1) + " ".repeat(position.column() - 1);
      return Json.read(TextFile.of(position.file(), padding + text));
    }
    List<Value> parts = new ArrayList<>();
    int from = 0;
    int depth = 0;
    boolean isInQuotes = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (isInQuotes && c == '\\' && text.startsWith("\"", at + 1)) {
        at++;
      } else if (QUOTES.indexOf(c) >= 0) {
        isInQuotes = !isInQuotes;
      } else if (!isInQuotes) {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (c == ',' && depth <= 0) {
          parts.add(part(from, at).unquoted());
          from = at + 1;
        }
      }
    }
    parts.add(part(from, text.length()).unquoted());
    return parts.size() == 1 ? parts.get(0) : new Value.Items(parts, position);
  }

  private Value unquoted() {
    SeqToken bare = new SeqToken(text.strip(), position);
    return new Value.Text(
        bare.isQuoted() ? bare.inner().text.replace("\\\"", "\"").replace("\\n", "\n") : bare.text,
        position);
  }
}
