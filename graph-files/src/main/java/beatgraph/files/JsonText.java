package beatgraph.files;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.text.TextFile;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Changes one value in a graph's text and leaves all else as it is: comments, order and spacing.
 *
 * <p>A path is the keys and list indexes that lead to a value. Keys match in any letter case, but
 * for the ids under {@code nodes}. Each method throws {@link GraphException} if the text is not
 * JSON or the path leads nowhere.
 */
public final class JsonText {
  private static final Pattern GAP =
      Pattern.compile("(?s)(?:\\s++|(?://|#)[^\\r\\n]*+|/\\*.*?\\*/)*+");
  private static final Pattern REST_OF_LINE =
      Pattern.compile("(?:[ \\t]++|/\\*.*?\\*/|(?://|#).*+)*+(?=[\\r\\n])");
  private static final Pattern BLANK_END = Pattern.compile("[ \\t]*+(?:\\r\\n|\\r|\\n)");
  private static final Pattern SPACES = Pattern.compile("[ \\t]*+");

  private final String text;

  private JsonText(String text) {
    this.text = text;
  }

  /** Returns the text with a value replaced, or added to its object or to the end of its list. */
  public static String set(String text, List<String> path, Value value) {
    JsonText json = new JsonText(text);
    JsonSpan parent = json.parentOf(path);
    int index = indexIn(parent, path, path.size() - 1);
    if (index >= 0) {
      return json.replace(parent.members().get(index), value);
    }
    String key = parent.isObject() ? write(Value.of(path.get(path.size() - 1))) + ": " : "";
    boolean isNode = path.size() == 2 && path.get(0).equalsIgnoreCase("nodes");
    return json.append(parent, key + write(value), isNode || path.size() == 1 || parent.isList());
  }

  /** Returns the text without a value, if it has it. */
  public static String remove(String text, List<String> path) {
    JsonText json = new JsonText(text);
    JsonSpan parent = json.parentOf(path);
    int index = indexIn(parent, path, path.size() - 1);
    return index < 0 ? text : json.remove(parent, index);
  }

  private JsonSpan parentOf(List<String> path) {
    Json.read(TextFile.of("the graph", text));
    JsonSpan span = JsonSpan.of(text);
    for (int depth = 0; depth < path.size() - 1 && span != null; depth++) {
      int index = indexIn(span, path, depth);
      span = index < 0 ? null : span.members().get(index);
    }
    if (path.isEmpty() || span == null || !(span.isObject() || span.isList())) {
      throw new GraphException(
          Position.CODE, "there is no " + Messages.quote(String.join("/", path)));
    }
    return span;
  }

  private static int indexIn(JsonSpan parent, List<String> path, int depth) {
    return parent.indexOf(path.get(depth), depth == 1 && path.get(0).equalsIgnoreCase("nodes"));
  }

  /** A list of the same length is changed item by item, which keeps its layout. */
  private String replace(JsonSpan old, Value value) {
    if (old.isList()
        && value instanceof Value.Items list
        && list.items().size() == old.members().size()) {
      String changed = text;
      for (int i = list.items().size() - 1; i >= 0; i--) {
        changed = new JsonText(changed).replace(old.members().get(i), list.items().get(i));
      }
      return changed;
    }
    String written = write(value);
    boolean isSame =
        write(Json.read(TextFile.of("", text.substring(old.start(), old.end())))).equals(written);
    return isSame ? text : splice(old.start(), old.end(), written);
  }

  private String append(JsonSpan parent, String member, boolean wantsOwnLine) {
    if (parent.members().isEmpty()) {
      return splice(parent.start() + 1, parent.start() + 1, member);
    }
    JsonSpan last = parent.members().get(parent.members().size() - 1);
    String indent = text.substring(lineStart(last.head()), last.head());
    int comma = commaAfter(last);
    int lineEnd = endOf(REST_OF_LINE, comma < 0 ? last.end() : comma + 1);
    if (!wantsOwnLine || !indent.isBlank() || lineEnd < 0) {
      return splice(last.end(), last.end(), ", " + member);
    }
    String newline =
        text.startsWith("\r\n", lineEnd) ? "\r\n" : text.substring(lineEnd, lineEnd + 1);
    String added = splice(lineEnd, lineEnd, newline + indent + member + (comma < 0 ? "" : ","));
    return comma < 0 ? new JsonText(added).splice(last.end(), last.end(), ",") : added;
  }

  private String remove(JsonSpan parent, int index) {
    JsonSpan member = parent.members().get(index);
    int comma = commaAfter(member);
    int commaBefore = comma < 0 && index > 0 ? commaAfter(parent.members().get(index - 1)) : -1;
    int from = member.head();
    int to = comma < 0 ? member.end() : comma + 1;
    int nextLine = endOf(BLANK_END, to);
    if (text.substring(lineStart(from), from).isBlank() && nextLine >= 0) {
      from = lineStart(from);
      to = nextLine;
    } else if (comma >= 0 && nextLine < 0) {
      to = endOf(SPACES, to);
    } else if (!text.substring(lineStart(from), from).isBlank()) {
      from = text.substring(0, from).stripTrailing().length();
    }
    String without = splice(from, to, "");
    return commaBefore < 0
        ? without
        : new JsonText(without).splice(commaBefore, commaBefore + 1, "");
  }

  private int commaAfter(JsonSpan member) {
    int next = endOf(GAP, member.end());
    return text.charAt(next) == ',' ? next : -1;
  }

  private int lineStart(int index) {
    int start = index;
    while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
      start--;
    }
    return start;
  }

  private int endOf(Pattern pattern, int from) {
    Matcher matcher = pattern.matcher(text).region(from, text.length());
    return matcher.lookingAt() ? matcher.end() : -1;
  }

  private String splice(int from, int to, String replacement) {
    return text.substring(0, from) + replacement + text.substring(to);
  }

  /** Writes a value on one line, spaced as people write it. */
  private static String write(Value value) {
    if (value instanceof Value.Items list) {
      return list.items().stream().map(JsonText::write).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Value.Fields object) {
      return object.fields().stream()
          .map(field -> Json.write(field.name()) + ": " + write(field.value()))
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    return Json.write(value);
  }
}
