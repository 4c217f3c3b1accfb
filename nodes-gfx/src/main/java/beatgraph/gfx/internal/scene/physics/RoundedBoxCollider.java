package beatgraph.gfx.internal.scene.physics;

import beatgraph.core.math.Maths;
import beatgraph.gfx.internal.scene.graph.BoundingBox;
import beatgraph.gfx.internal.scene.graph.SceneNodeInstance;
import beatgraph.gfx.internal.scene.sdf.DistanceField;
import java.util.List;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/**
 * A body's collision shape: a box with rounded edges. For a sphere or a capsule, its core shrinks
 * to a point or a line.
 */
final class RoundedBoxCollider implements Collider {
  /** Gives flat bodies some depth in which to be pushed out of a mesh, which has no inside. */
  private static final double ROUNDING = 0.25;

  private static final int SEARCHES = 4;

  final Vector3d centre = new Vector3d();

  /** From the body's origin to the centre. */
  final Vector3d offset = new Vector3d();

  private final Vector3d[] axes = {new Vector3d(), new Vector3d(), new Vector3d()};

  /** The half-extents of the box inside the rounding. */
  private final Vector3d core = new Vector3d();

  private double radius;
  private final BoundingBox own = new BoundingBox();
  private final BoundingBox itemBounds = new BoundingBox();
  private final Matrix4x3d frame = new Matrix4x3d();
  private final Matrix4x3d inFrame = new Matrix4x3d();
  private final Vector3d at = new Vector3d();
  private final Vector3d direction = new Vector3d();
  private final Vector3d beyond = new Vector3d();

  /** Fits it round a body's items. Returns false if there is nothing to collide with. */
  boolean fit(SceneNodeInstance body, List<SceneNodeInstance> items) {
    Matrix4x3d m = body.toWorld;
    axes[0].set(m.m00(), m.m01(), m.m02()).normalize();
    axes[0].cross(m.m10(), m.m11(), m.m12(), axes[2]).normalize().cross(axes[0], axes[1]);
    frame.set(axes[0], axes[1], axes[2], m.getTranslation(at)).invert();
    own.clear();
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).isVisible) {
        own.add(
            itemBounds.set(
                items.get(i).drawable().bounds(), frame.mul(items.get(i).toWorld, inFrame)));
      }
    }
    if (own.isEmpty() || own.isEndless() || !own.centre.isFinite()) {
      return false;
    }
    boolean isRound =
        items.size() == 1
            && items.get(0).drawable() instanceof DistanceField field
            && field.isBallLike();
    radius = own.half.get(own.half.minComponent()) * (isRound ? 1 : ROUNDING);
    own.half.sub(radius, radius, radius, core);
    if (core.length() < 1e-9 * radius) {
      core.zero();
    }
    offset.zero().fma(own.centre.x, axes[0]).fma(own.centre.y, axes[1]).fma(own.centre.z, axes[2]);
    return true;
  }

  boolean isBall() {
    return core.lengthSquared() == 0;
  }

  /** Sets a box to its bounds, with a margin. */
  void bound(BoundingBox box, double margin) {
    box.centre.set(centre);
    box.half.set(radius + margin);
    for (int i = 0; i < 3; i++) {
      box.half.fma(core.get(i), axes[i].absolute(at));
    }
  }

  /**
   * Returns the gap to another collider, and sets that one's normal and the nearest point of the
   * core. It tries both the corner that faces the collider, which finds a wide one, and a gradient
   * descent, which finds a narrow one.
   */
  double gapTo(Collider other, double margin, Vector3d normal, Vector3d point) {
    double size = core.length();
    double reach = size + radius + margin;
    double least = other.measure(point.set(centre), reach, normal);
    if (size == 0 || least > reach) {
      return least - radius;
    }
    direction.set(normal);
    double last = least;
    at.set(centre);
    for (int i = 0; i <= SEARCHES; i++) {
      if (i < SEARCHES) {
        clamp(at.fma(-Math.max(last, 0) - 0.1 * size, direction));
      } else {
        clamp(centre.fma(-1e6 * size, normal, at));
      }
      last = other.measure(at, reach, direction);
      if (last < least) {
        least = last;
        normal.set(direction);
        point.set(at);
      }
    }
    return least - radius;
  }

  /** Moves a point to the nearest one of the core. */
  private Vector3d clamp(Vector3d point) {
    point.sub(centre, beyond);
    point.set(centre);
    for (int i = 0; i < 3; i++) {
      point.fma(Maths.clamp(beyond.dot(axes[i]), -core.get(i), core.get(i)), axes[i]);
    }
    return point;
  }

  @Override
  public double measure(Vector3d point, double reach, Vector3d normal) {
    double distance = clamp(normal.set(point)).negate().add(point).length();
    if (distance > 1e-12) {
      normal.div(distance);
      return distance - radius;
    }
    // Within the core, the way out is through the nearest face; upward, if all are as near.
    double deepest = Double.NEGATIVE_INFINITY;
    for (int i = 1; i <= 3; i++) {
      double along = beyond.dot(axes[i % 3]);
      if (Math.abs(along) - core.get(i % 3) > deepest) {
        deepest = Math.abs(along) - core.get(i % 3);
        axes[i % 3].mul(along < 0 ? -1 : 1, normal);
      }
    }
    return deepest - radius;
  }
}
