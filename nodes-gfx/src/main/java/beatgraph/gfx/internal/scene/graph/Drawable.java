package beatgraph.gfx.internal.scene.graph;

/** Visible geometry: a distance field or a triangle mesh. */
public interface Drawable {
  /** Returns its bounds in local space. */
  BoundingBox bounds();

  /** Returns the radius of a bounding sphere around the centre of its bounds. */
  default double radius() {
    return bounds().half.length();
  }

  Material material();
}
