package beatgraph.gfx.internal.scene.node;

import beatgraph.core.node.FlagIn;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.scene.graph.SceneNode;

/** The inputs that set an object's transform and visibility. */
final class TransformPorts {
  private final VectorIn position;
  private final VectorIn rotation;
  private final VectorIn scale;
  private final FlagIn visible;

  TransformPorts(ObjectNode.PortDeclarer inputs) {
    position = inputs.vector("position", 0).help("Where it is. Y is up; a body starts here.");
    rotation = inputs.vector("rotation", 0).help("Its turns in radians: about X, then Y, then Z.");
    scale = inputs.vector("scale", 1).help("Its size along its own axes, or one number for all.");
    visible = inputs.flag("visible", true).help("Whether it is there at all.");
  }

  void apply(SceneNode sceneNode) {
    VectorPorts.rotation(rotation.get(0), rotation.get(1), rotation.get(2), sceneNode.local)
        .scale(scale.get(0), scale.get(1), scale.get(2))
        .setTranslation(position.get(0), position.get(1), position.get(2));
    sceneNode.isVisible = visible.get();
  }
}
