package beatgraph.core.internal.compile;

import beatgraph.core.node.ImageOut;
import beatgraph.core.node.Node;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.Underlay;

/** Feeds a clip's effect, and hands its arrangement the same {@link Underlay} to fill. */
final class UnderlayNode extends Node {
  static final NodeType TYPE = NodeType.of("underlay", UnderlayNode::new, "");

  private final ImageOut out = imageOut("out");
  private final Underlay underlay = new Underlay();

  private UnderlayNode() {}

  @Override
  public void update() {
    out.set(underlay);
  }
}
