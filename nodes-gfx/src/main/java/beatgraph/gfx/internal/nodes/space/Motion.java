package beatgraph.gfx.internal.nodes.space;

import beatgraph.core.node.FlagIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.field.Primitive;
import beatgraph.gfx.internal.field.Solid;
import beatgraph.gfx.internal.world.Body;
import beatgraph.gfx.internal.world.Thing;

/** The inputs that make an object a body. */
final class Motion {
  private final VectorIn velocity;
  private final NumberIn mass;
  private final NumberIn restitution;
  private final NumberIn friction;
  private final FlagIn isStatic;

  Motion(ObjectNode.Inputs inputs) {
    velocity =
        inputs
            .vector("velocity", 0)
            .help(
                "Its velocity at the start. Setting this, mass or restitution makes it a body, which falls.");
    mass =
        inputs
            .number("mass", 1)
            .range(Body.LEAST_MASS, Body.MOST_MASS)
            .usually(0.1, 10)
            .help("A body's mass.");
    restitution =
        inputs
            .number("restitution", Body.RESTITUTION)
            .range(0, 1)
            .help(
                "The part of its speed that a bounce leaves. Unless set, it is 1 for what stays put.");
    friction =
        inputs
            .number("friction", Body.FRICTION)
            .range(0, 10)
            .usually(0, 1)
            .help("How much it grips what it slides on.");
    isStatic =
        inputs.flag("static", false).setting().help("Makes it stay put, as an obstacle to bodies.");
  }

  void build(Thing thing) {
    boolean isBody = velocity.isSet() || mass.isSet() || restitution.isSet() || isStatic.isSet();
    boolean isGround = thing.form instanceof Primitive shape && shape.solid == Solid.PLANE;
    if (isBody || friction.isSet()) {
      thing.body = new Body(isBody && !isStatic.get() && !isGround);
    }
  }

  void apply(Thing thing) {
    Body body = thing.body;
    if (body != null) {
      Vectors.read(velocity, body.velocity);
      body.mass = mass.get();
      body.friction = friction.get();
      if (restitution.isSet()) {
        body.restitution = restitution.get();
      }
    }
  }
}
