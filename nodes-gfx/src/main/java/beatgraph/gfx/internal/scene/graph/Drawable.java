package beatgraph.gfx.internal.scene.graph;

/** Something to be seen: a distance field, or triangles. */
public interface Drawable {
  /** Returns a box around it, in its own space. */
  BoundingBox bounds();

  /** Returns the radius of a ball around it, from the middle of its box. */
  default double radius() {
    return bounds().half.length();
  }

  Material material();
}
