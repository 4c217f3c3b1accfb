package beatgraph.core.internal.compile;

import beatgraph.core.graph.Position;
import beatgraph.core.text.Words;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A node's id and, if one is named, its port. */
public record WireName(String id, @Nullable String port) {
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

  /**
   * Returns the link to this port of the vertex.
   *
   * @throws IllegalArgumentException if it has no such output
   */
  Term.Link linkTo(Vertex vertex, Position position) {
    if (vertex.results != null) {
      for (Map.Entry<String, Vertex> result : vertex.results.entrySet()) {
        if (port == null || result.getKey().equalsIgnoreCase(port)) {
          return new Term.Link(result.getValue(), null, position);
        }
      }
    } else if (vertex.type == null || vertex.outputIndex(port) >= 0) {
      return new Term.Link(vertex, port, position);
    }
    String missing =
        port == null
            ? "outputs"
            : "output " + Words.quote(port) + Words.hint(port, vertex.outputNames());
    throw new IllegalArgumentException(Words.quote(id) + " has no " + missing);
  }
}
