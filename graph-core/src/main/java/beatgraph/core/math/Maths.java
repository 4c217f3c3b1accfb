package beatgraph.core.math;

/**
 * Functions that {@link StrictMath} lacks, or has only in a form that allocates, as its {@code pow}
 * does on Java 17.
 */
public final class Maths {
  /** A whole turn, in radians. */
  public static final double TAU = 2 * Math.PI;

  private static final double LN2 = StrictMath.log(2);

  private Maths() {}

  /** Returns x, held between low and high. */
  public static double clamp(double x, double low, double high) {
    return x < low ? low : x > high ? high : x;
  }

  /** Returns a at 0, b at 1, and the line through them elsewhere. */
  public static double mix(double a, double b, double amount) {
    return amount == 1 ? b : a + (b - a) * amount;
  }

  /** Returns 0 for an x so small that it would soon be denormal, which is slow; else x. */
  public static double flushTiny(double x) {
    return Math.abs(x) < 1e-30 ? 0 : x;
  }

  /** Returns the part of x above its floor. */
  public static double fract(double x) {
    return x - Math.floor(x);
  }

  /**
   * Counts the whole cycles in x, forgiving the rounding that would leave an exact boundary, such
   * as 0.3 / 0.1, just short.
   */
  public static double wholeCycles(double x) {
    return Math.floor(x + Math.max(1e-9, 8 * Math.ulp(x)));
  }

  /** Returns 2 to the power x, exactly where x is whole. */
  public static double exp2(double x) {
    double whole = Math.rint(clamp(x, -2000, 2000));
    return Math.scalb(StrictMath.exp((x - whole) * LN2), (int) whole);
  }

  /** Returns x to the power y. Small whole powers are multiplied out, so 10 cubed is 1000. */
  public static double pow(double x, double y) {
    boolean isWhole = y == Math.rint(y);
    if (isWhole && Math.abs(y) <= 64) {
      double product = 1;
      double square = x;
      for (int bits = (int) Math.abs(y); bits > 0; bits >>= 1) {
        product *= (bits & 1) == 1 ? square : 1;
        square *= square;
      }
      return y < 0 ? 1 / product : product;
    }
    if (y == 0.5) {
      return Math.sqrt(x);
    }
    double sign = x < 0 && isWhole && y % 2 != 0 ? -1 : 1;
    return sign * StrictMath.exp(y * StrictMath.log(isWhole ? Math.abs(x) : x));
  }

  /** Returns the sine of this many whole turns, exactly 0 or ±1 at each quarter. */
  public static double sinTurns(double turns) {
    double part = turns - Math.rint(turns);
    double x = TAU * (part > 0.25 ? 0.5 - part : part < -0.25 ? -0.5 - part : part);
    if (Math.abs(x) == Math.PI / 2) {
      return Math.signum(x);
    }
    // The Taylor series to x^21: within a quarter turn, the rest is below a double's precision.
    double sum = 1;
    for (int n = 20; n >= 2; n -= 2) {
      sum = 1 - sum * (x * x * (1.0 / (n * (n + 1))));
    }
    return x * sum;
  }

  /** Returns the cosine of this many whole turns. */
  public static double cosTurns(double turns) {
    return sinTurns(0.25 - Math.abs(turns - Math.rint(turns)));
  }
}
