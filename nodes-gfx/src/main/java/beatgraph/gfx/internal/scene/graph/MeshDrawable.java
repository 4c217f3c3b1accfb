package beatgraph.gfx.internal.scene.graph;

/** Triangles of one material. */
public record MeshDrawable(TriangleMesh geometry, Material material) implements Drawable {
  @Override
  public BoundingBox bounds() {
    return geometry.bounds;
  }
}
