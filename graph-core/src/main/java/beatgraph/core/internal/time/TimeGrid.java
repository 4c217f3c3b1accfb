package beatgraph.core.internal.time;

/** The instants {@code n / rate}, for frames or samples. A range of time holds a range of them. */
public record TimeGrid(double rate) {
  /**
   * A time this close to an instant, in steps, is at it: 0.1 s is the third frame at 30 a second.
   */
  private static final double TOLERANCE = 1e-5;

  /** Returns the number of the first instant at or after this time. */
  public long ceiling(double seconds) {
    return (long) Math.ceil(seconds * rate - TOLERANCE);
  }

  /** Returns the number of the last instant at or before this time. */
  public long floor(double seconds) {
    return (long) Math.floor(seconds * rate + TOLERANCE);
  }

  /** Returns an instant's time. */
  public double seconds(long number) {
    return number / rate;
  }
}
