package beatgraph.gfx.internal.nodes.space;

import beatgraph.core.node.NumberIn;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.field.Field;

/** The inputs that twist, bend and repeat a field. */
final class Warp {
  private final NumberIn twist;
  private final NumberIn bend;
  private final VectorIn repeat;
  private final VectorIn spacing;

  Warp(ObjectNode.Inputs inputs) {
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

  void build(Field field) {
    field.twists = twist.isSet();
    field.bends = bend.isSet();
    field.repeats = repeat.isSet();
  }

  /** Also measures the field, so call it last. */
  void apply(Field field) {
    field.twist = twist.get();
    field.bend = bend.get();
    Vectors.read(spacing, field.spacing).absolute();
    for (int axis = 0; axis < 3; axis++) {
      double copies = Math.floor(repeat.get(axis));
      field.copies.setComponent(
          axis, copies < 1 ? Field.ENDLESS_COPIES : Math.min(copies, Field.ENDLESS_COPIES));
    }
    field.measure();
  }
}
