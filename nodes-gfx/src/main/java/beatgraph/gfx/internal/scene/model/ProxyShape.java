package beatgraph.gfx.internal.scene.model;

import beatgraph.core.math.Maths;
import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.sdf.PrimitiveField;
import beatgraph.gfx.internal.scene.sdf.SolidKind;
import java.util.List;
import java.util.Map;

/**
 * A solid that takes the place of a model's object, and fills the box of its triangles.
 *
 * @param numbers some of {@link #NUMBERS}, which mean what a shape's inputs of those names do
 */
public record ProxyShape(SolidKind solid, Map<String, Double> numbers) {
  public static final List<String> NUMBERS =
      List.of("thickness", "roundness", "twist", "bend", "faces", "seed");

  /** Returns the solid for a box, which is empty for an object with no triangles. */
  PrimitiveField within(BoundingBox box) {
    int faces =
        (int)
            Maths.clamp(
                numbers.getOrDefault("faces", (double) PrimitiveField.FACES),
                4,
                PrimitiveField.MOST_FACES);
    PrimitiveField shape = new PrimitiveField(solid, faces);
    if (!box.isEmpty()) {
      double top = shape.size.z / shape.size.x;
      shape.detail *= box.half.get(box.half.minComponent());
      shape.size.set(box.half);
      switch (solid) {
        case TORUS, CAPPED_TORUS -> shape.detail = 2 * box.half.y;
        case ROUNDED_CONE -> shape.size.z = top * box.half.x;
        default -> {}
      }
    }
    shape.detail =
        Math.max(
            0, numbers.getOrDefault(solid.isRounded() ? "roundness" : "thickness", shape.detail));
    if (solid == SolidKind.POLYHEDRON) {
      shape.more.y = numbers.getOrDefault("seed", 0.0);
    }
    shape.twist = numbers.getOrDefault("twist", 0.0);
    shape.bend = numbers.getOrDefault("bend", 0.0);
    shape.twists = shape.twist != 0;
    shape.bends = shape.bend != 0;
    shape.measure();
    return shape;
  }
}
