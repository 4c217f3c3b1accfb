package beatgraph.gfx.internal.scene.model;

import beatgraph.core.math.Maths;
import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.sdf.PrimitiveField;
import beatgraph.gfx.internal.scene.sdf.SolidKind;
import java.util.List;
import java.util.Map;

/**
 * A distance-field shape that replaces a model's object, and fills the bounds of its triangles.
 *
 * @param parameters some of {@link #PARAMETERS}, which mean the same as a shape's inputs of those
 *     names
 */
public record ProxyShape(SolidKind solid, Map<String, Double> parameters) {
  public static final List<String> PARAMETERS =
      List.of("thickness", "roundness", "twist", "bend", "faces", "seed");

  /** Returns the shape that fills a box. The box is empty for an object with no triangles. */
  PrimitiveField within(BoundingBox box) {
    int faces =
        (int)
            Maths.clamp(
                parameters.getOrDefault("faces", (double) PrimitiveField.FACES),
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
            0,
            parameters.getOrDefault(solid.isRounded() ? "roundness" : "thickness", shape.detail));
    if (solid == SolidKind.POLYHEDRON) {
      shape.more.y = parameters.getOrDefault("seed", 0.0);
    }
    shape.twist = parameters.getOrDefault("twist", 0.0);
    shape.bend = parameters.getOrDefault("bend", 0.0);
    shape.twists = shape.twist != 0;
    shape.bends = shape.bend != 0;
    shape.updateBounds();
    return shape;
  }
}
