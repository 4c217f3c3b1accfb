package beatgraph.gfx.internal.physics;

import beatgraph.gfx.internal.world.Box;
import beatgraph.gfx.internal.world.Bvh;
import beatgraph.gfx.internal.world.Geometry;
import beatgraph.gfx.internal.world.Region;
import org.joml.Intersectiond;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** A mesh's triangles, sorted so that the nearest is found quickly. */
final class Triangles {
  private final Geometry geometry;
  private final Bvh bvh;
  private final int[] found;
  private final Box near = new Box();
  private final Box ownNear = new Box();
  private final Region.Around region = new Region.Around();
  private final Vector3d[] corners = {new Vector3d(), new Vector3d(), new Vector3d()};
  private final Vector3d nearest = new Vector3d();

  Triangles(Geometry geometry) {
    this.geometry = geometry;
    found = new int[geometry.indices.length / 3];
    Box[] boxes = new Box[found.length];
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = new Box();
      for (int corner = 0; corner < 3; corner++) {
        boxes[i].add(geometry.position(geometry.indices[3 * i + corner], nearest));
      }
    }
    bvh = new Bvh(boxes);
    bvh.refit();
  }

  /** As {@link Surface#measure}, but with no inside. */
  double measure(Matrix4x3d toWorld, Matrix4x3d inward, Vector3d point, double reach, Vector3d normal) {
    near.centre.set(point);
    near.half.set(reach);
    int count = bvh.search(region.set(ownNear.set(near, inward), 0), found);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      for (int corner = 0; corner < 3; corner++) {
        toWorld.transformPosition(geometry.position(geometry.indices[3 * found[i] + corner], corners[corner]));
      }
      Vector3d a = corners[0];
      Vector3d b = corners[1];
      Vector3d c = corners[2];
      Intersectiond.findClosestPointOnTriangle(a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z, point.x, point.y, point.z, nearest);
      double distance = point.distance(nearest);
      if (distance < least && distance > 0) {
        least = distance;
        point.sub(nearest, normal).div(distance);
      }
    }
    return least;
  }
}
