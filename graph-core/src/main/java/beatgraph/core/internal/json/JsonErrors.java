package beatgraph.core.internal.json;

import beatgraph.core.graph.Position;
import beatgraph.core.internal.text.Messages;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts the parser's complaints into words for someone who writes demos, not parsers. */
final class JsonErrors {
  private static final Pattern BARE_WORD = Pattern.compile("Unrecognized token '([^']*)'");

  /** A phrase of the parser's, and what it means. The first that matches counts. */
  private static final List<Map.Entry<String, String>> MEANINGS =
      List.of(
          Map.entry("end-of-input in a comment", "a comment is not closed"),
          Map.entry("closing quote", "a quote is not closed"),
          Map.entry("CTRL-CHAR, code 10", "a quote is not closed on this line"),
          Map.entry("CTRL-CHAR", "a control character; within quotes, write a tab as \\t"),
          Map.entry("escape", "a backslash in quotes is written twice; in a path, / works too"),
          Map.entry("expecting comma", "a comma is missing before this"),
          Map.entry("expecting a colon", "a colon is missing after the key"),
          Map.entry("expecting double-quote", "expected a key in double quotes"),
          Map.entry("close marker", "this bracket does not match the one that is open"),
          Map.entry("umber value length", "a number is too long"),
          Map.entry("Name length", "a key is too long"),
          Map.entry("eading zero", "a number starts with a needless zero"),
          Map.entry(
              "numeric value", "a number is not well formed; a time such as \"4b\" needs quotes"));

  private JsonErrors() {}

  /** Returns the parser's own words, without its codes and its quotation of the source. */
  static String shorten(String complaint) {
    return complaint.replaceAll(" \\((?:code|start|for root) .*?\\)(?=\\)|$)|\\s*\\n.*", "");
  }

  static String explain(String complaint, String text, int index, @Nullable Position unclosed) {
    char found = index < text.length() ? text.charAt(index) : ' ';
    boolean followsDigit = index > 0 && Character.isDigit(text.charAt(index - 1));
    Matcher word = BARE_WORD.matcher(complaint);
    if (Character.isDigit(found)
        && index > 1
        && text.charAt(index - 1) == ','
        && Character.isDigit(text.charAt(index - 2))) {
      return "a number has a decimal comma; write a point";
    } else if ("'“”„‘’".indexOf(found) >= 0) {
      return "text needs straight double quotes (\"), not " + found;
    } else if (Character.isSpaceChar(found) && found != ' ') {
      return "a non-breaking or other special space; use a plain one";
    } else if (followsDigit && Character.isLetter(found)) {
      return "a number with a unit needs quotes, as in \"4b\"";
    } else if (complaint.startsWith("Non-standard token")) {
      return "a number must be finite";
    } else if (word.find()) {
      return Messages.quote(word.group(1)) + " is not a number, so it needs double quotes";
    }
    for (Map.Entry<String, String> meaning : MEANINGS) {
      if (complaint.contains(meaning.getKey())) {
        return meaning.getValue();
      }
    }
    if (complaint.contains("end-of-input")) {
      String open =
          unclosed == null ? "" : "; the bracket on line " + unclosed.line() + " is not closed";
      return "the file ends too soon" + open;
    }
    return "expected a value, not " + Messages.quote(String.valueOf(found));
  }
}
