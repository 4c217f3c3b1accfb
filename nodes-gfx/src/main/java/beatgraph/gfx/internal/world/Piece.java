package beatgraph.gfx.internal.world;

/** Triangles of one material. */
public record Piece(Geometry geometry, Material material) implements Form {
  @Override
  public Box bounds() {
    return geometry.bounds;
  }
}
