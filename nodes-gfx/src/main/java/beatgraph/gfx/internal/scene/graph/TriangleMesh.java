package beatgraph.gfx.internal.scene.graph;

import org.joml.Vector3d;

/** An immutable indexed mesh, shared by all nodes that show it. */
public final class TriangleMesh {
  /**
   * Each attribute's offset in a vertex; the position is at 0. A zero normal means flat shading.
   */
  public static final int NORMAL = 3;

  public static final int UV = 6;

  /** Linear. */
  public static final int COLOR = 8;

  public static final int STRIDE = 11;

  public final float[] vertices;

  /** Three for each triangle. */
  public final int[] indices;

  public final boolean hasUv;
  public final BoundingBox bounds = new BoundingBox();

  /**
   * Takes ownership of the arrays. A vertex that no triangle uses does not count for the bounds.
   */
  public TriangleMesh(float[] vertices, int[] indices, boolean hasUv) {
    this.vertices = vertices;
    this.indices = indices;
    this.hasUv = hasUv;
    Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
    Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
    Vector3d point = new Vector3d();
    for (int index : indices) {
      low.min(position(index, point));
      high.max(point);
    }
    if (indices.length > 0) {
      bounds.add(low).add(high);
    }
  }

  public Vector3d position(int vertex, Vector3d into) {
    return into.set(
        vertices[STRIDE * vertex], vertices[STRIDE * vertex + 1], vertices[STRIDE * vertex + 2]);
  }
}
