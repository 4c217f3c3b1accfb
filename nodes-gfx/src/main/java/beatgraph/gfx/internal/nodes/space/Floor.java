package beatgraph.gfx.internal.nodes.space;

import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.field.Primitive;
import beatgraph.gfx.internal.field.Solid;
import beatgraph.gfx.internal.world.Material;
import org.joml.Vector3d;

/** An endless plane with glowing lines. */
public final class Floor extends ObjectNode {
  private final Placing placing = new Placing(inputs);
  private final Look look = new Look(inputs, 0.35);
  private final VectorIn lineColor =
      color("lineColor", 0.15, 0.85, 1, 1).help("The colour of the lines.");
  private final NumberIn glow =
      number("glow", 1).range(0, 1000).usually(0, 4).help("How brightly the lines shine.");
  private final NumberIn spacing =
      number("spacing", 1).range(1e-4, 1e4).usually(0.1, 4).help("The distance between the lines.");
  private final NumberIn thickness =
      number("thickness", 0.03)
          .range(0, 1)
          .usually(0, 0.3)
          .help("A line's width, as a part of a cell.");
  private final Primitive plane = new Primitive(Solid.PLANE, 0);
  private final Vector3d light = new Vector3d();

  @Override
  void build(Setup setup) {
    plane.isRuled = true;
    thing.form = plane;
    look.build(plane.material());
  }

  @Override
  void refresh() {
    placing.apply(thing);
    look.read();
    look.apply(Material.PLAIN, plane.material());
    plane.size.set(spacing.get(), spacing.get() * thickness.get(), 1);
    plane.more.set(Vectors.readLinear(lineColor, light).mul(glow.get()), 0);
    plane.measure();
  }
}
