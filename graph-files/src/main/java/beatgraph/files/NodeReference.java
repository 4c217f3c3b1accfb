package beatgraph.files;

import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.PortInfo;
import beatgraph.files.internal.manual.NodeManual;
import java.util.Map;

/**
 * Describes node types, from what their ports declare.
 *
 * @deprecated It is public only for the commands and the viewer. Use {@link NodeType#inputs} and
 *     {@link NodeType#outputs}, or run {@code beatgraph nodes}.
 */
@Deprecated
public final class NodeReference {
  private NodeReference() {}

  /** Returns a type as the maps and lists that {@link Json} writes. */
  public static Map<String, Object> data(NodeType type) {
    return NodeManual.data(type);
  }

  /** Returns a port as the maps and lists that {@link Json} writes. */
  public static Map<String, Object> data(PortInfo port) {
    return NodeManual.data(port);
  }

  /** Returns one line for each type, under its catalogue's title, for a terminal. */
  public static String summary(NodeTypes types) {
    return NodeManual.summary(types);
  }

  /** Returns a type and its ports, for a terminal. */
  public static String text(NodeType type) {
    return NodeManual.text(type);
  }

  /** Returns the manual's page on all types. */
  public static String markdown(NodeTypes types) {
    return NodeManual.markdown(types);
  }
}
