package beatgraph.gfx.internal.scene.node;

import beatgraph.core.node.NumberIn;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.scene.sdf.DistanceField;

/** The inputs that twist, bend and repeat a field. */
final class WarpPorts {
  private final NumberIn twist;
  private final NumberIn bend;
  private final VectorIn repeat;
  private final VectorIn spacing;

  WarpPorts(ObjectNode.PortDeclarer inputs) {
    twist =
        inputs
            .number("twist", 0)
            .unit("rad")
            .range(-100, 100)
            .usually(-4, 4)
            .help("Its turn about Y, for each unit of Y.");
    bend =
        inputs
            .number("bend", 0)
            .unit("rad")
            .range(-100, 100)
            .usually(-1, 1)
            .help("Its turn about Z, for each unit of X.");
    repeat = inputs.vector("repeat", 1).help("The copies along each axis; 0 is endless.");
    spacing = inputs.vector("spacing", 3).help("The distance between the copies.");
  }

  void build(DistanceField field) {
    field.twists = twist.isSet();
    field.bends = bend.isSet();
    field.repeats = repeat.isSet();
  }

  /** Also updates the field's bounds, so call it last. */
  void apply(DistanceField field) {
    field.twist = twist.get();
    field.bend = bend.get();
    VectorPorts.read(spacing, field.spacing).absolute();
    for (int axis = 0; axis < 3; axis++) {
      double copies = Math.floor(repeat.get(axis));
      field.copies.setComponent(
          axis,
          copies < 1
              ? DistanceField.ENDLESS_COPIES
              : Math.min(copies, DistanceField.ENDLESS_COPIES));
    }
    field.updateBounds();
  }
}
