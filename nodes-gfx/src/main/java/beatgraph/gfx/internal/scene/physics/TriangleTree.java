package beatgraph.gfx.internal.scene.physics;

import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.graph.Bvh;
import beatgraph.gfx.internal.scene.graph.QueryRegion;
import beatgraph.gfx.internal.scene.graph.TriangleMesh;
import org.joml.Intersectiond;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** A BVH over a mesh's triangles, for finding the nearest one quickly. */
final class TriangleTree {
  private final TriangleMesh geometry;
  private final Bvh bvh;
  private final int[] found;
  private final BoundingBox near = new BoundingBox();
  private final BoundingBox ownNear = new BoundingBox();
  private final QueryRegion.BoxRegion region = new QueryRegion.BoxRegion();
  private final Vector3d[] corners = {new Vector3d(), new Vector3d(), new Vector3d()};
  private final Vector3d nearest = new Vector3d();

  TriangleTree(TriangleMesh geometry) {
    this.geometry = geometry;
    found = new int[geometry.indices.length / 3];
    BoundingBox[] boxes = new BoundingBox[found.length];
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = new BoundingBox();
      for (int corner = 0; corner < 3; corner++) {
        boxes[i].add(geometry.position(geometry.indices[3 * i + corner], nearest));
      }
    }
    bvh = new Bvh(boxes);
    bvh.refit();
  }

  /** As {@link Collider#measure}, but with no inside. */
  double measure(
      Matrix4x3d toWorld, Matrix4x3d toLocal, Vector3d point, double reach, Vector3d normal) {
    near.centre.set(point);
    near.half.set(reach);
    int count = bvh.search(region.set(ownNear.set(near, toLocal), 0), found);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      for (int corner = 0; corner < 3; corner++) {
        toWorld.transformPosition(
            geometry.position(geometry.indices[3 * found[i] + corner], corners[corner]));
      }
      Vector3d a = corners[0];
      Vector3d b = corners[1];
      Vector3d c = corners[2];
      Intersectiond.findClosestPointOnTriangle(
          a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z, point.x, point.y, point.z, nearest);
      double distance = point.distance(nearest);
      if (distance < least && distance > 0) {
        least = distance;
        point.sub(nearest, normal).div(distance);
      }
    }
    return least;
  }
}
