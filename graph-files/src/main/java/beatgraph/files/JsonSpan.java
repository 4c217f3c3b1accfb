package beatgraph.files;

import beatgraph.core.internal.json.JsonDialect;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Where a JSON value lies in its text, which must be well formed.
 *
 * @param key its name in an object; empty elsewhere
 * @param head where its key starts, or where it does if it has none
 */
record JsonSpan(String key, int head, int start, int end, JsonToken token, List<JsonSpan> members) {
  static JsonSpan of(String text) {
    // A space in place of a byte-order mark keeps the offsets.
    char[] chars = text.replaceFirst("^\uFEFF", " ").toCharArray();
    try (JsonParser parser = JsonDialect.OWN.tokens(chars)) {
      parser.nextToken();
      return read(parser, text);
    }
  }

  private static JsonSpan read(JsonParser parser, String text) {
    int head = offset(parser);
    String key = "";
    if (parser.currentToken() == JsonToken.PROPERTY_NAME) {
      key = parser.currentName();
      parser.nextToken();
    }
    JsonToken token = parser.currentToken();
    int start = offset(parser);
    List<JsonSpan> members = new ArrayList<>(0);
    if (token.isStructStart()) {
      while (!parser.nextToken().isStructEnd()) {
        members.add(read(parser, text));
      }
      return new JsonSpan(key, head, start, offset(parser) + 1, token, members);
    }
    return new JsonSpan(key, head, start, endOfScalar(text, start), token, members);
  }

  private static int endOfScalar(String text, int start) {
    int at = start + 1;
    if (text.charAt(start) == '"') {
      while (text.charAt(at) != '"') {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      return at + 1;
    }
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "+-.".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    return at;
  }

  private static int offset(JsonParser parser) {
    return (int) parser.currentTokenLocation().getCharOffset();
  }

  boolean isObject() {
    return token == JsonToken.START_OBJECT;
  }

  boolean isList() {
    return token == JsonToken.START_ARRAY;
  }

  /** Returns the index of a member, named by its key or by its index; -1 if there is none. */
  int indexOf(String step, boolean isCaseSensitive) {
    if (isList()) {
      return step.matches("[0-9]{1,9}") && Integer.parseInt(step) < members.size()
          ? Integer.parseInt(step)
          : -1;
    }
    for (int i = 0; i < members.size(); i++) {
      if (isCaseSensitive
          ? members.get(i).key.equals(step)
          : members.get(i).key.equalsIgnoreCase(step)) {
        return i;
      }
    }
    return -1;
  }
}
