package beatgraph.gfx.internal.scene.graph;

import org.joml.Vector3d;

/** Triangles, which never change, and so are shared by all nodes that show them. */
public final class TriangleMesh {
  /** Where a vertex's floats start, after its position. A normal of zero stands for flat faces. */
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

  /** Takes over the arrays. A vertex that no triangle uses does not count for the bounds. */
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
