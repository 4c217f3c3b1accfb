package beatgraph.viewer;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A node as the page shows it.
 *
 * @param parent the id of the node that it is written in, or of its sub-graph; empty if it has none
 * @param path the keys that lead to it in the main file; null if it lies in another file
 * @param isFolded whether what it holds is hidden until it is opened
 */
record Card(
    String id,
    String type,
    String parent,
    @Nullable List<String> path,
    Position position,
    Value.Fields written,
    List<Map<String, Object>> inputs,
    List<Outlet> outputs,
    boolean isFolded) {
  /** An output, with its kind as the catalogue's JSON writes it. */
  record Outlet(String name, String kind) {}

  /**
   * A wire from one card's output to another's input.
   *
   * @param output empty for the first
   * @param path where it is written, if removing that would cut just this wire
   */
  record Link(String from, String output, String to, String input, @Nullable List<String> path) {}
}
