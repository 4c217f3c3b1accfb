package beatgraph.core.graph;

import beatgraph.core.internal.compile.WireName;
import beatgraph.core.internal.expression.Expression;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Finds the wires in what is written for an input, for tools that show or edit a graph. */
public final class Wires {
  /**
   * A wire within a text.
   *
   * @param port empty for the node's first output
   * @param from the index of its {@code @}
   * @param to the index after its end
   */
  public record Mention(String id, String port, int from, int to) {}

  private Wires() {}

  /** Returns the text that wires from a node's port, or from its first output if that is empty. */
  public static String write(String id, String port) {
    return "@"
        + (id.matches("[\\p{L}\\p{N}_]+") ? id : "{" + id + "}")
        + (port.isEmpty() ? "" : "." + port);
  }

  /** Returns the one wire that the text is, those that its expression holds, or none. */
  public static List<Mention> in(String text, Predicate<String> isId) {
    String bare = text.strip();
    if (bare.startsWith("@") && !bare.startsWith("@@")) {
      return List.of(mention(bare.substring(1), 0, text.length(), isId));
    } else if (!bare.startsWith("=") || bare.startsWith("==")) {
      return List.of();
    }
    return Expression.WIRE
        .matcher(text)
        .results()
        .map(found -> mention(found.group().substring(1), found.start(), found.end(), isId))
        .toList();
  }

  private static Mention mention(String written, int from, int to, Predicate<String> isId) {
    WireName name = WireName.parse(written, isId);
    return new Mention(name.id(), Objects.requireNonNullElse(name.port(), ""), from, to);
  }
}
