package beatgraph.gfx.internal.scene.node;

import beatgraph.core.node.FlagIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.scene.graph.BodySettings;
import beatgraph.gfx.internal.scene.graph.SceneNode;
import beatgraph.gfx.internal.scene.sdf.PrimitiveField;
import beatgraph.gfx.internal.scene.sdf.SolidKind;

/** The inputs that make an object a physics body. */
final class BodyPorts {
  private final VectorIn velocity;
  private final NumberIn mass;
  private final NumberIn restitution;
  private final NumberIn friction;
  private final FlagIn isStatic;

  BodyPorts(ObjectNode.PortDeclarer inputs) {
    velocity =
        inputs
            .vector("velocity", 0)
            .help(
                "Its velocity at the start. Setting this, mass or restitution makes it a body, which falls.");
    mass =
        inputs
            .number("mass", 1)
            .range(BodySettings.LEAST_MASS, BodySettings.MOST_MASS)
            .usually(0.1, 10)
            .help("A body's mass.");
    restitution =
        inputs
            .number("restitution", BodySettings.RESTITUTION)
            .range(0, 1)
            .help(
                "The fraction of its speed that it keeps in a bounce. For objects that are not bodies, the default is 1.");
    friction =
        inputs
            .number("friction", BodySettings.FRICTION)
            .range(0, 10)
            .usually(0, 1)
            .help("How much it grips what it slides on.");
    isStatic =
        inputs.flag("static", false).setting().help("Makes it stay put, as an obstacle to bodies.");
  }

  void build(SceneNode sceneNode) {
    boolean isBody = velocity.isSet() || mass.isSet() || restitution.isSet() || isStatic.isSet();
    boolean isGround =
        sceneNode.drawable instanceof PrimitiveField shape && shape.solid == SolidKind.PLANE;
    if (isBody || friction.isSet()) {
      sceneNode.body = new BodySettings(isBody && !isStatic.get() && !isGround);
    }
  }

  void apply(SceneNode sceneNode) {
    BodySettings body = sceneNode.body;
    if (body != null) {
      VectorPorts.read(velocity, body.velocity);
      body.mass = mass.get();
      body.friction = friction.get();
      if (restitution.isSet()) {
        body.restitution = restitution.get();
      }
    }
  }
}
