package beatgraph.gfx.internal.scene.node;

import beatgraph.core.node.ListIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.VectorIn;

/** Objects that move as one. */
public final class Group extends ObjectNode {
  private final ListIn<ObjectRow> objects =
      list("objects", ObjectRow::new).help("What it holds, placed within it.");
  private final TransformPorts transformPorts = new TransformPorts(inputs);
  private final VectorIn color =
      color("color", 1, 1, 1, 1).help("Multiplies their colours and their glow.");
  private final BodyPorts bodyPorts = new BodyPorts(inputs);

  @Override
  void build(Setup setup) {
    sceneNode.children.addAll(sceneNodesOf(objects));
    bodyPorts.build(sceneNode);
  }

  @Override
  void refresh() {
    transformPorts.apply(sceneNode);
    bodyPorts.apply(sceneNode);
    VectorPorts.readLinear(color, sceneNode.tint);
  }
}
