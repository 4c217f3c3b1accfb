package beatgraph.core.internal.text;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A node's id and, if one is named, its port. */
public record WireName(String id, @Nullable String port) {
  /** What follows a wire's {@code @} in an expression. */
  public static final Pattern IN_EXPRESSION =
      Pattern.compile("(?:\\{[^}]*+}|[\\p{L}\\p{N}_]++)(?:\\.[\\p{L}\\p{N}_]++)?");

  /** Splits {@code id}, {@code id.port} or {@code {odd id}.port}. An id may itself hold dots. */
  public static WireName parse(String text, Predicate<String> isId) {
    int brace = text.lastIndexOf('}');
    if (text.startsWith("{") && brace > 0 && !isId.test(text)) {
      String id = text.substring(1, brace);
      if (brace == text.length() - 1) {
        return new WireName(id, null);
      } else if (text.charAt(brace + 1) == '.') {
        return new WireName(id, text.substring(brace + 2));
      }
    }
    int dot = text.lastIndexOf('.');
    return dot < 0 || isId.test(text)
        ? new WireName(text, null)
        : new WireName(text.substring(0, dot), text.substring(dot + 1));
  }
}
