package beatgraph.viewer.internal.session;

import beatgraph.core.internal.port.PortType;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.node.NodeTypes;
import beatgraph.files.internal.manual.NodeManual;
import java.util.List;
import java.util.Map;

/** The message that tells a page of the node types and the kinds of port. */
final class CatalogueMessage {
  private CatalogueMessage() {}

  static Map<String, Object> of(NodeTypes types) {
    return Map.of(
        "type",
        "catalogue",
        "types",
        types.all().stream().map(NodeManual::data).toList(),
        "kinds",
        PortTypes.all().stream().map(CatalogueMessage::kind).toList());
  }

  private static Map<String, Object> kind(PortType type) {
    List<String> fits =
        PortTypes.all().stream().filter(input -> input.accepts(type)).map(PortType::name).toList();
    return Map.of("name", type.name(), "view", type.view(), "fits", fits);
  }
}
