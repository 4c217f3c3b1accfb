package beatgraph.core.graph;

import beatgraph.core.graph.Value.Field;
import beatgraph.core.graph.Value.Fields;
import beatgraph.core.internal.text.Messages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An immutable description of a demo: the tree of a graph file, with source positions. Nothing in
 * it is checked until it is compiled, so that all problems are found at once.
 *
 * <pre>{@code
 * Graph graph = Graph.empty()
 *     .withNode("tone", "osc", Map.of("frequency", "= 440 + 4 * sin(tau * 6 * t)"))
 *     .with("audio", "@tone");
 * }</pre>
 */
public final class Graph {
  private final Fields root;
  private final Path folder;

  private Graph(Fields root, Path folder) {
    this.root = root;
    this.folder = folder;
  }

  /** Returns the graph with these top-level keys, whose paths are relative to the folder. */
  public static Graph of(Fields root, Path folder) {
    return new Graph(root, folder);
  }

  /** Returns a graph with no nodes, whose paths are relative to the working directory. */
  public static Graph empty() {
    return of((Fields) Value.of(Map.of("nodes", Map.of())), Path.of(""));
  }

  /** Returns the top-level keys. */
  public Fields root() {
    return root;
  }

  /** Returns the folder that the graph's paths are relative to. */
  public Path folder() {
    return folder;
  }

  /** Returns a copy with a top-level key, such as {@code duration}, set: see {@link Value#of}. */
  public Graph with(String key, Object value) {
    return of(root.with(field(key, Value.of(value))), folder);
  }

  /** Returns a copy with one more node, whose inputs are converted by {@link Value#of}. */
  public Graph withNode(String id, String type, Map<String, ?> inputs) {
    Fields node = (Fields) Value.of(new TreeMap<>(inputs));
    List<Field> nodes = new ArrayList<>(nodes());
    nodes.add(field(id, node.with(field("type", Value.of(type)))));
    return withNodes(nodes);
  }

  /**
   * Returns a copy in which an input has a new value.
   *
   * @param port {@code id.port}. An inline node's id is its path, as in {@code
   *     post/effects/0.strength}. {@code inputs.name} is an input that the graph declares.
   * @throws GraphException if there is no such node
   */
  public Graph withInput(String port, Object value) {
    Value converted = Value.of(value);
    int dot = port.lastIndexOf('.');
    if (dot < 0) {
      throw new GraphException(
          converted.position(), Messages.quote(port) + " names no input; write id.port");
    }
    Field input = field(port.substring(dot + 1), converted);
    String id = port.substring(0, dot);
    if (id.equals("inputs") && root.get("inputs").orElse(null) instanceof Fields declared) {
      return with("inputs", GraphEdits.withDefault(declared, input));
    }
    return withNodes(GraphEdits.withInput(nodes(), id, input));
  }

  private List<Field> nodes() {
    return root.get("nodes").orElse(null) instanceof Fields nodes ? nodes.fields() : List.of();
  }

  private Graph withNodes(List<Field> nodes) {
    return with("nodes", new Fields(nodes, root.get("nodes").orElse(root).position()));
  }

  private static Field field(String name, Value value) {
    return new Field(name, value, value.position());
  }
}
