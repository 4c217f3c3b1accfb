package beatgraph.gfx.internal.scene.graph;

import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/** An axis-aligned bounding box. */
public final class BoundingBox {
  /** The half-extent of an infinite object. */
  public static final double ENDLESS = 1e5;

  public final Vector3d centre = new Vector3d();

  /** The half-extents; negative while it is empty. */
  public final Vector3d half = new Vector3d(-1);

  public boolean isEmpty() {
    return !(half.x >= 0);
  }

  /** Returns whether it is so large that it counts as infinite. */
  public boolean isEndless() {
    return Math.max(half.x, Math.max(half.y, half.z)) >= ENDLESS / 20;
  }

  public BoundingBox clear() {
    half.set(-1);
    return this;
  }

  public BoundingBox set(BoundingBox other) {
    centre.set(other.centre);
    half.set(other.half);
    return this;
  }

  /** Becomes the bounds of another box after a transform. */
  public BoundingBox set(BoundingBox other, Matrix4x3d m) {
    if (other.isEmpty()) {
      return clear();
    }
    m.transformPosition(other.centre, centre);
    Vector3d h = other.half;
    half.set(
        Math.abs(m.m00()) * h.x + Math.abs(m.m10()) * h.y + Math.abs(m.m20()) * h.z,
        Math.abs(m.m01()) * h.x + Math.abs(m.m11()) * h.y + Math.abs(m.m21()) * h.z,
        Math.abs(m.m02()) * h.x + Math.abs(m.m12()) * h.y + Math.abs(m.m22()) * h.z);
    return this;
  }

  /** Grows to hold another box. */
  public BoundingBox add(BoundingBox other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? set(other) : this;
    }
    for (int i = 0; i < 3; i++) {
      span(i, Math.min(low(i), other.low(i)), Math.max(high(i), other.high(i)));
    }
    return this;
  }

  /** Grows to hold a point. */
  public BoundingBox add(Vector3d point) {
    if (isEmpty()) {
      centre.set(point);
      half.zero();
    }
    for (int i = 0; i < 3; i++) {
      span(i, Math.min(low(i), point.get(i)), Math.max(high(i), point.get(i)));
    }
    return this;
  }

  /** Sets its range along an axis. */
  public void span(int axis, double low, double high) {
    centre.setComponent(axis, (low + high) / 2);
    half.setComponent(axis, (high - low) / 2);
  }

  public double low(int axis) {
    return centre.get(axis) - half.get(axis);
  }

  public double high(int axis) {
    return centre.get(axis) + half.get(axis);
  }

  /** Returns how far it extends from its centre along a direction. */
  public double extentAlong(double x, double y, double z) {
    return half.x * Math.abs(x) + half.y * Math.abs(y) + half.z * Math.abs(z);
  }

  /** Returns the distance to a point, which is negative inside. */
  public double distance(double x, double y, double z) {
    double dx = Math.abs(x - centre.x) - half.x;
    double dy = Math.abs(y - centre.y) - half.y;
    double dz = Math.abs(z - centre.z) - half.z;
    double most = Math.max(dx, Math.max(dy, dz));
    return most < 0 ? most : Vector3d.length(Math.max(dx, 0), Math.max(dy, 0), Math.max(dz, 0));
  }
}
