package beatgraph.gfx.internal.world;

/** Something to be seen: a distance field, or triangles. */
public interface Form {
  /** Returns a box around it, in its own space. */
  Box bounds();

  /** Returns the radius of a ball around it, from the middle of its box. */
  default double radius() {
    return bounds().half.length();
  }

  Material material();
}
