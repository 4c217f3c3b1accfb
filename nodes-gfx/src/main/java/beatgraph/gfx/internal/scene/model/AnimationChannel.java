package beatgraph.gfx.internal.scene.model;

import beatgraph.core.math.Maths;
import beatgraph.gfx.internal.scene.graph.Hermite;
import java.util.Arrays;
import org.joml.Quaterniond;

/** The keyframes that animate one property of one model node. */
public final class AnimationChannel {
  /** The property that it animates. */
  public enum AnimatedProperty {
    TRANSLATION,
    ROTATION,
    SCALE
  }

  /**
   * The interpolation between keyframes. A cubic one has three values: in-tangent, value,
   * out-tangent.
   */
  public enum Interpolation {
    STEP,
    LINEAR,
    CUBICSPLINE
  }

  final int nodeIndex;

  private final AnimatedProperty target;
  private final Interpolation interpolation;
  private final float[] times;
  private final float[] values;
  private final int width;

  /** Creates a channel. The times must rise, and there must be values for each. */
  public AnimationChannel(
      int nodeIndex,
      AnimatedProperty target,
      Interpolation interpolation,
      float[] times,
      float[] values) {
    this.nodeIndex = nodeIndex;
    this.target = target;
    this.interpolation = interpolation;
    this.times = times;
    this.values = values;
    width = target == AnimatedProperty.ROTATION ? 4 : 3;
  }

  double end() {
    return times[times.length - 1];
  }

  /**
   * Sets its property of a pose to the value at a time. Outside its keyframes, the end values hold.
   */
  void apply(double seconds, Pose pose, Quaterniond scratch) {
    // Keyframe times are floats, so a frame that falls on one must be rounded the same way.
    int found = Arrays.binarySearch(times, (float) seconds);
    int key = Math.max(0, found >= 0 ? found : -found - 2);
    int next = Math.min(key + 1, times.length - 1);
    double span = (double) times[next] - times[key];
    double x =
        span > 0 && interpolation != Interpolation.STEP
            ? Maths.clamp((seconds - times[key]) / span, 0, 1)
            : 0;
    if (target != AnimatedProperty.ROTATION) {
      (target == AnimatedProperty.SCALE ? pose.scale : pose.translation)
          .set(at(key, next, x, 0), at(key, next, x, 1), at(key, next, x, 2));
      return;
    }
    boolean isArc = interpolation == Interpolation.LINEAR;
    rotationAt(key, next, isArc ? 0 : x, pose.rotation);
    if (isArc) {
      pose.rotation.slerp(rotationAt(key, next, 1, scratch), x).normalize();
    }
  }

  private Quaterniond rotationAt(int key, int next, double x, Quaterniond into) {
    into.set(at(key, next, x, 0), at(key, next, x, 1), at(key, next, x, 2), at(key, next, x, 3));
    return into.normalize().isFinite() ? into : into.identity();
  }

  private double at(int key, int next, double x, int component) {
    if (interpolation != Interpolation.CUBICSPLINE) {
      return Maths.mix(values[width * key + component], values[width * next + component], x);
    }
    double span = (double) times[next] - times[key];
    int from = width * (3 * key + 1) + component;
    int to = width * (3 * next + 1) + component;
    return Hermite.between(
        values[from], span * values[from + width], values[to], span * values[to - width], x);
  }
}
