package beatgraph.core.internal.text;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the wires in what is written for an input, for tools that show or edit a graph. */
public final class WireSyntax {
  /**
   * A wire within a text.
   *
   * @param port empty for the node's first output
   * @param from the index of its {@code @}
   * @param to the index after its end
   */
  public record WireMention(String id, String port, int from, int to) {}

  private static final Pattern WIRE = Pattern.compile("@" + WireName.IN_EXPRESSION.pattern());

  private WireSyntax() {}

  /** Returns the text that wires from a node's port, or from its first output if that is empty. */
  public static String write(String id, String port) {
    return "@"
        + (id.matches("[\\p{L}\\p{N}_]+") ? id : "{" + id + "}")
        + (port.isEmpty() ? "" : "." + port);
  }

  /** Returns the one wire that the text is, those that its expression holds, or none. */
  public static List<WireMention> in(String text, Predicate<String> isId) {
    String bare = text.strip();
    if (bare.startsWith("@") && !bare.startsWith("@@")) {
      return List.of(mention(bare.substring(1), 0, text.length(), isId));
    } else if (!bare.startsWith("=") || bare.startsWith("==")) {
      return List.of();
    }
    return WIRE.matcher(text)
        .results()
        .map(found -> mention(found.group().substring(1), found.start(), found.end(), isId))
        .toList();
  }

  private static WireMention mention(String written, int from, int to, Predicate<String> isId) {
    WireName name = WireName.parse(written, isId);
    return new WireMention(name.id(), Objects.requireNonNullElse(name.port(), ""), from, to);
  }
}
