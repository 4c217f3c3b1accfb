package beatgraph.core.graph;

import beatgraph.core.internal.text.WireSyntax;
import java.util.List;
import java.util.function.Predicate;

/**
 * Finds the wires in what is written for an input.
 *
 * @deprecated It is public only for the viewer. Write a wire as the text {@code @id.port}, and pass
 *     it to {@link Graph#withInput}.
 */
@Deprecated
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
    return WireSyntax.write(id, port);
  }

  /** Returns the one wire that the text is, those that its expression holds, or none. */
  public static List<Mention> in(String text, Predicate<String> isId) {
    return WireSyntax.in(text, isId).stream()
        .map(wire -> new Mention(wire.id(), wire.port(), wire.from(), wire.to()))
        .toList();
  }
}
