package beatgraph.audio.internal.signal;

/** Converts between amplitudes and decibels. */
public final class Decibels {
  private static final double NEPERS = StrictMath.log(10) / 20;

  /** What silence counts as. */
  private static final double LEAST = 1e-10;

  private Decibels() {}

  public static double toAmplitude(double decibels) {
    return StrictMath.exp(decibels * NEPERS);
  }

  public static double of(double amplitude) {
    return StrictMath.log(Math.max(amplitude, LEAST)) / NEPERS;
  }
}
