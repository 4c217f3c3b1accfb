package beatgraph.gfx.internal.scene.physics;

import static java.util.Objects.requireNonNull;

import beatgraph.gfx.internal.scene.graph.BodySettings;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A contact between a body and an obstacle or another body. It may be speculative: one that would
 * close within this tick.
 */
final class Contact {
  /** Penetration this small is not corrected, so that resting bodies stay still. */
  private static final double SLOP = 1e-4;

  /** The fraction of the penetration that one tick corrects. */
  private static final double RECOVERY = 0.1;

  /** Points from the other object toward the body. */
  final Vector3d normal = new Vector3d();

  /** An obstacle's velocity at the contact point. */
  final Vector3d obstacleVelocity = new Vector3d();

  /** The speed at which the two met; 0 for a resting contact. */
  double impactSpeed;

  private @Nullable DynamicBody body;
  private @Nullable DynamicBody other;
  private double restitution;
  private double friction;
  private double gap;

  /** The least relative speed along the normal that the solver allows. */
  private double separatingSpeed;

  /** The gap that a bounce closes. */
  private double closedGap;

  private double normalImpulse;
  private final Vector3d frictionImpulse = new Vector3d();
  private final Vector3d relative = new Vector3d();
  private final Vector3d impulse = new Vector3d();

  void init(
      DynamicBody one,
      @Nullable DynamicBody two,
      BodySettings touched,
      double distance,
      double seconds) {
    body = one;
    other = two;
    gap = distance;
    restitution = one.settings.restitution * touched.restitution;
    friction = Math.sqrt(one.settings.friction * touched.friction);
    separatingSpeed = -Math.max(gap, 0) / seconds;
    impactSpeed = 0;
    closedGap = 0;
    normalImpulse = 0;
    frictionImpulse.zero();
  }

  /** Makes it a bounce if the two meet within this tick, faster than the resting speed. */
  void applyRestitution(double restingSpeed) {
    double speed = -relative().dot(normal);
    if (speed > restingSpeed && speed > -separatingSpeed) {
      impactSpeed = speed;
      separatingSpeed = restitution * speed;
      // The bounce starts from where they would meet, so a body that lands does not hover.
      closedGap = Math.max(gap, 0);
    }
  }

  /** One solver iteration: applies the normal and friction impulses that are still missing. */
  void solve() {
    DynamicBody one = requireNonNull(body);
    solve(1 / one.settings.mass, other == null ? 0 : 1 / other.settings.mass);
  }

  private void solve(double own, double others) {
    double mass = 1 / (own + others);
    double added = Math.max(mass * (separatingSpeed - relative().dot(normal)), -normalImpulse);
    normalImpulse += added;
    relative.fma(-relative.dot(normal), normal);
    impulse.set(frictionImpulse).negate();
    double sliding = frictionImpulse.fma(-mass, relative).length();
    if (sliding > friction * normalImpulse) {
      frictionImpulse.mul(friction * normalImpulse / sliding);
    }
    impulse.add(frictionImpulse).fma(added, normal);
    requireNonNull(body).velocity.fma(own, impulse);
    if (other != null) {
      other.velocity.fma(-others, impulse);
    }
  }

  /**
   * Shock propagation: treats a supported body as immovable for the one above it, so that no weight
   * can compress a stack. Returns whether one more body is supported now.
   */
  boolean support(Vector3d up) {
    DynamicBody one = requireNonNull(body);
    double rise = normal.dot(up);
    DynamicBody upper = rise > 0 ? one : other;
    DynamicBody lower = rise > 0 ? other : one;
    if (normalImpulse == 0
        || Math.abs(rise) < 0.7
        || upper == null
        || upper.isSupported
        || (lower != null && !lower.isSupported)) {
      return false;
    }
    upper.isSupported = true;
    solve(rise > 0 ? 1 / upper.settings.mass : 0, rise > 0 ? 0 : 1 / upper.settings.mass);
    return true;
  }

  /** Marks the two as touching, and adds the position correction that separates them. */
  void correctPositions() {
    DynamicBody one = requireNonNull(body);
    double way = RECOVERY * Math.max(0, -gap - SLOP) - closedGap / (other == null ? 1 : 2);
    one.correction.fma(way, normal);
    one.isTouching |= normalImpulse > 0;
    if (other != null) {
      other.correction.fma(-way, normal);
      other.isTouching |= normalImpulse > 0;
    }
  }

  private Vector3d relative() {
    return requireNonNull(body)
        .velocity
        .sub(other == null ? obstacleVelocity : other.velocity, relative);
  }
}
