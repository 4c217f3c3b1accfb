package beatgraph.gfx.internal.scene.graph;

import org.joml.Matrix4d;
import org.joml.Vector4d;

/** A region of space to search a {@link Bvh} with. */
public interface QueryRegion {
  /**
   * Returns whether a box may intersect it. If one does, so must every box that contains that one.
   */
  boolean touches(BoundingBox box);

  /** A box. */
  final class BoxRegion implements QueryRegion {
    private final BoundingBox own = new BoundingBox();

    /** Becomes a box, grown by a margin. */
    public BoxRegion set(BoundingBox box, double margin) {
      own.set(box).half.add(margin, margin, margin);
      return this;
    }

    @Override
    public boolean touches(BoundingBox box) {
      return Math.abs(box.centre.x - own.centre.x) <= box.half.x + own.half.x
          && Math.abs(box.centre.y - own.centre.y) <= box.half.y + own.half.y
          && Math.abs(box.centre.z - own.centre.z) <= box.half.z + own.half.z;
    }
  }

  /** The four side planes of a view frustum. */
  final class Frustum implements QueryRegion {
    private final Vector4d[] sides = {
      new Vector4d(), new Vector4d(), new Vector4d(), new Vector4d()
    };

    public Frustum set(Matrix4d toClip) {
      for (int i = 0; i < sides.length; i++) {
        toClip.frustumPlane(i, sides[i]);
      }
      return this;
    }

    @Override
    public boolean touches(BoundingBox box) {
      for (Vector4d side : sides) {
        if (box.centre.dot(side.x, side.y, side.z) + side.w
            < -box.extentAlong(side.x, side.y, side.z)) {
          return false;
        }
      }
      return true;
    }
  }
}
