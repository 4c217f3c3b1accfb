package beatgraph.time;

import beatgraph.core.math.Maths;
import beatgraph.core.node.VectorIn;
import java.util.function.DoubleUnaryOperator;

/**
 * Easing functions from 0 to 1. Each family is defined by its ease-in; out and in-out mirror that.
 */
enum Ease {
  LINEAR(t -> t),
  STEP(t -> 0),
  SMOOTH(t -> t * t * (3 - 2 * t)),
  EASE_IN(t -> t * t),
  EASE_OUT(out(EASE_IN)),
  EASE_IN_OUT(inOut(EASE_IN)),
  CUBIC_IN(t -> t * t * t),
  CUBIC_OUT(out(CUBIC_IN)),
  CUBIC_IN_OUT(inOut(CUBIC_IN)),
  SINE_IN(t -> 1 - Maths.cosTurns(t / 4)),
  SINE_OUT(out(SINE_IN)),
  SINE_IN_OUT(inOut(SINE_IN)),
  EXPO_IN(t -> (Maths.exp2(10 * t) - 1) / 1023),
  EXPO_OUT(out(EXPO_IN)),
  EXPO_IN_OUT(inOut(EXPO_IN)),
  CIRC_IN(t -> 1 - Math.sqrt(1 - t * t)),
  CIRC_OUT(out(CIRC_IN)),
  CIRC_IN_OUT(inOut(CIRC_IN)),
  /** The constant makes it dip by a tenth. */
  BACK_IN(t -> t * t * (t + 1.70158 * (t - 1))),
  BACK_OUT(out(BACK_IN)),
  BACK_IN_OUT(inOut(BACK_IN)),
  ELASTIC_IN(t -> EXPO_IN.at(t) * Maths.cosTurns((1 - t) / 0.3)),
  ELASTIC_OUT(out(ELASTIC_IN)),
  ELASTIC_IN_OUT(inOut(ELASTIC_IN)),
  BOUNCE_IN(t -> bounceHeight(1 - t)),
  BOUNCE_OUT(out(BOUNCE_IN)),
  BOUNCE_IN_OUT(inOut(BOUNCE_IN)),
  /** A cubic Bézier curve. With no handles to go by, it is straight. */
  BEZIER(t -> t);

  @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
  private final DoubleUnaryOperator shape;

  Ease(DoubleUnaryOperator shape) {
    this.shape = shape;
  }

  /** Returns the progress at t: exactly 0 up to 0, and exactly 1 from 1 on. */
  double at(double t) {
    return t <= 0 ? 0 : t >= 1 ? 1 : shape.applyAsDouble(t);
  }

  /**
   * Returns the same, with a Bézier curve shaped by handles {@code [x1, y1, x2, y2]}, as in CSS.
   */
  double at(double t, VectorIn handles) {
    if (this != BEZIER || t <= 0 || t >= 1) {
      return at(t);
    }
    double x1 = Maths.clamp(handles.get(0), 0, 1);
    double x2 = Maths.clamp(handles.get(2), 0, 1);
    // With both handles within the span, x never falls along the curve, so halving finds it.
    double along = 0.5;
    for (double step = 0.25; step > 1e-14; step /= 2) {
      along += bezier(x1, x2, along) < t ? step : -step;
    }
    return bezier(handles.get(1), handles.get(3), along);
  }

  private static double bezier(double first, double second, double u) {
    return 3 * u * (1 - u) * ((1 - u) * first + u * second) + u * u * u;
  }

  private static DoubleUnaryOperator out(Ease in) {
    return t -> 1 - in.at(1 - t);
  }

  private static DoubleUnaryOperator inOut(Ease in) {
    return t -> t < 0.5 ? in.at(2 * t) / 2 : 1 - in.at(2 - 2 * t) / 2;
  }

  /** The height of a ball that falls from 1, then bounces three times, each at half the speed. */
  private static double bounceHeight(double t) {
    double fromTop = 2.75 * t;
    double halfWidth = 1;
    while (fromTop > halfWidth && halfWidth > 0.125) {
      fromTop -= 1.5 * halfWidth;
      halfWidth /= 2;
    }
    return halfWidth * halfWidth - fromTop * fromTop;
  }
}
