package example;

import beatgraph.core.node.Catalogue;
import beatgraph.core.node.NodeType;
import java.util.List;

/** Names the plug-in's nodes. beatgraph finds it through {@code META-INF/services}. */
public final class ExampleNodes implements Catalogue {
  @Override
  public String title() {
    return "Example";
  }

  @Override
  public List<NodeType> types() {
    return List.of(NodeType.of("bounce", BounceNode::new, "The height of a ball that lands in time."));
  }
}
