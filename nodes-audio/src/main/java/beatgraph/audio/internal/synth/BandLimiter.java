package beatgraph.audio.internal.synth;

import beatgraph.core.node.Block;

/**
 * Band-limits a wave's discontinuities in value and in slope (polyBLEP and polyBLAMP), with a cubic
 * B-spline kernel four samples wide. That kernel is nowhere negative, so a wave never overshoots ±1
 * and never needs clipping.
 *
 * <p>A discontinuity at time t, from 0 to the block's length, is centred on sample t + 1. Both
 * methods add differences from one sample to the next: see {@link VoiceLanes}.
 */
final class BandLimiter {
  private BandLimiter() {}

  /** Adds a whole jump of this height. */
  static void jump(VoiceLanes lanes, int lane, double time, double height) {
    int first = Math.min((int) time, Block.FRAMES - 1);
    double late = time - first;
    double early = 1 - late;
    add(
        lanes,
        lane,
        first,
        height,
        stepTail(early),
        step(late),
        1 - step(early),
        1 - stepTail(late));
    lanes.add(first + 4, lane, height);
  }

  /** Rounds off a change of slope that is already in the lane. */
  static void bend(VoiceLanes lanes, int lane, double time, double change) {
    int first = Math.min((int) time, Block.FRAMES - 1);
    double late = time - first;
    double early = 1 - late;
    add(lanes, lane, first, change, rampTail(early), ramp(late), ramp(early), rampTail(late));
  }

  /** Adds four scaled samples, with zero before and after them. */
  private static void add(
      VoiceLanes lanes, int lane, int first, double scale, double a, double b, double c, double d) {
    lanes.add(first, lane, scale * a);
    lanes.add(first + 1, lane, scale * (b - a));
    lanes.add(first + 2, lane, scale * (c - b));
    lanes.add(first + 3, lane, scale * (d - c));
    lanes.add(first + 4, lane, scale * -d);
  }

  /** The kernel's integral, up to a sample before its centre. */
  private static double step(double x) {
    return 0.5 + x * (-2.0 / 3 + x * x * (1.0 / 3 - x * 0.125));
  }

  /** The kernel's integral, up to a sample after its start. */
  private static double stepTail(double x) {
    return x * x * (x * x) * (1.0 / 24);
  }

  /** The kernel's second integral, up to a sample before its centre. */
  private static double ramp(double x) {
    return 7.0 / 30 + x * (-0.5 + x * (1.0 / 3 + x * x * (-1.0 / 12 + x * 0.025)));
  }

  private static double rampTail(double x) {
    return stepTail(x) * x * 0.2;
  }
}
