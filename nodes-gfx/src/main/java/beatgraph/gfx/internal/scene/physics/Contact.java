package beatgraph.gfx.internal.scene.physics;

import static java.util.Objects.requireNonNull;

import beatgraph.gfx.internal.scene.graph.BodySettings;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Where a body touches an obstacle or another body, or is about to within this tick. */
final class Contact {
  /** An overlap this small is left alone, so that what rests stays where it is. */
  private static final double SLOP = 1e-4;

  /** The part of an overlap that a tick undoes. */
  private static final double RECOVERY = 0.1;

  /** Points at the body, from what it touches. */
  final Vector3d normal = new Vector3d();

  /** An obstacle's velocity here. */
  final Vector3d drift = new Vector3d();

  /** The speed at which the two met, if that was a collision and not a rest; else 0. */
  double hit;

  private @Nullable DynamicBody body;
  private @Nullable DynamicBody other;
  private double restitution;
  private double friction;
  private double gap;

  /** The least speed at which the two may part. */
  private double parting;

  /** The gap that a collision closes. */
  private double closing;

  private double pressure;
  private final Vector3d grip = new Vector3d();
  private final Vector3d relative = new Vector3d();
  private final Vector3d impulse = new Vector3d();

  void open(
      DynamicBody one,
      @Nullable DynamicBody two,
      BodySettings touched,
      double distance,
      double seconds) {
    body = one;
    other = two;
    gap = distance;
    restitution = one.body.restitution * touched.restitution;
    friction = Math.sqrt(one.body.friction * touched.friction);
    parting = -Math.max(gap, 0) / seconds;
    hit = 0;
    closing = 0;
    pressure = 0;
    grip.zero();
  }

  /** Turns it into a bounce if the two meet within this tick, faster than at rest. */
  void aim(double restingSpeed) {
    double speed = -relative().dot(normal);
    if (speed > restingSpeed && speed > -parting) {
      hit = speed;
      parting = restitution * speed;
      // The bounce starts from where they would meet, so a body that lands does not hover.
      closing = Math.max(gap, 0);
    }
  }

  /** Adds the impulse that it still lacks. */
  void solve() {
    DynamicBody one = requireNonNull(body);
    solve(1 / one.body.mass, other == null ? 0 : 1 / other.body.mass);
  }

  private void solve(double own, double others) {
    double mass = 1 / (own + others);
    double added = Math.max(mass * (parting - relative().dot(normal)), -pressure);
    pressure += added;
    relative.fma(-relative.dot(normal), normal);
    impulse.set(grip).negate();
    double sliding = grip.fma(-mass, relative).length();
    if (sliding > friction * pressure) {
      grip.mul(friction * pressure / sliding);
    }
    impulse.add(grip).fma(added, normal);
    requireNonNull(body).velocity.fma(own, impulse);
    if (other != null) {
      other.velocity.fma(-others, impulse);
    }
  }

  /**
   * Lets a body that is supported carry the one above it as the ground would, so that no weight can
   * press a stack together. Returns whether one more body is supported now.
   */
  boolean support(Vector3d up) {
    DynamicBody one = requireNonNull(body);
    double rise = normal.dot(up);
    DynamicBody upper = rise > 0 ? one : other;
    DynamicBody lower = rise > 0 ? other : one;
    if (pressure == 0
        || Math.abs(rise) < 0.7
        || upper == null
        || upper.isSupported
        || (lower != null && !lower.isSupported)) {
      return false;
    }
    upper.isSupported = true;
    solve(rise > 0 ? 1 / upper.body.mass : 0, rise > 0 ? 0 : 1 / upper.body.mass);
    return true;
  }

  /** Marks the two as touching, and has them moved out of each other. */
  void close() {
    DynamicBody one = requireNonNull(body);
    double way = RECOVERY * Math.max(0, -gap - SLOP) - closing / (other == null ? 1 : 2);
    one.push.fma(way, normal);
    one.isTouching |= pressure > 0;
    if (other != null) {
      other.push.fma(-way, normal);
      other.isTouching |= pressure > 0;
    }
  }

  private Vector3d relative() {
    return requireNonNull(body).velocity.sub(other == null ? drift : other.velocity, relative);
  }
}
