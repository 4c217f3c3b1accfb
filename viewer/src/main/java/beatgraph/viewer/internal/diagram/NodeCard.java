package beatgraph.viewer.internal.diagram;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import beatgraph.core.node.Kind;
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
public record NodeCard(
    String id,
    String type,
    String parent,
    @Nullable List<String> path,
    Position position,
    Value.Fields written,
    List<Map<String, Object>> inputs,
    List<CardOutput> outputs,
    boolean isFolded) {
  /** An output, and what it carries. */
  record CardOutput(String name, Kind kind) {}

  /**
   * A wire from one card's output to another's input.
   *
   * @param output empty for the first
   * @param path where it is written, if removing that would cut just this wire
   */
  record CardWire(
      String from, String output, String to, String input, @Nullable List<String> path) {}
}
