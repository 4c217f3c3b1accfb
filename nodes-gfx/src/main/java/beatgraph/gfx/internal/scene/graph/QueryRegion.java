package beatgraph.gfx.internal.scene.graph;

import org.joml.Matrix4d;
import org.joml.Vector4d;

/** A part of space that a {@link Bvh} is searched for. */
public interface QueryRegion {
  /** Returns whether a box may reach into it. If one does, so does every box around that one. */
  boolean touches(BoundingBox box);

  /** A box. */
  final class BoxRegion implements QueryRegion {
    private final BoundingBox own = new BoundingBox();

    /** Becomes all that is within a margin of a box. */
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

  /** What lies between the four sides of a view. */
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
        if (box.centre.dot(side.x, side.y, side.z) + side.w < -box.reach(side.x, side.y, side.z)) {
          return false;
        }
      }
      return true;
    }
  }
}
