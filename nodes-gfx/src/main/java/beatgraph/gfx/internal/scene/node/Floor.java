package beatgraph.gfx.internal.scene.node;

import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.scene.graph.Material;
import beatgraph.gfx.internal.scene.sdf.PrimitiveField;
import beatgraph.gfx.internal.scene.sdf.SolidKind;
import org.joml.Vector3d;

/** An endless plane with glowing lines. */
public final class Floor extends ObjectNode {
  private final TransformPorts transformPorts = new TransformPorts(inputs);
  private final MaterialPorts materialPorts = new MaterialPorts(inputs, 0.35);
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
  private final PrimitiveField plane = new PrimitiveField(SolidKind.PLANE, 0);
  private final Vector3d light = new Vector3d();

  @Override
  void build(Setup setup) {
    plane.hasGridLines = true;
    sceneNode.drawable = plane;
    materialPorts.build(plane.material());
  }

  @Override
  void refresh() {
    transformPorts.apply(sceneNode);
    materialPorts.read();
    materialPorts.apply(Material.PLAIN, plane.material());
    plane.size.set(spacing.get(), spacing.get() * thickness.get(), 1);
    plane.more.set(VectorPorts.readLinear(lineColor, light).mul(glow.get()), 0);
    plane.updateBounds();
  }
}
