package beatgraph.core.run;

import beatgraph.core.internal.time.TimeGrid;

/**
 * The instants {@code n / rate}, for frames or samples.
 *
 * @deprecated It is public only for beatgraph's own modules. Frame {@code n} is at {@code n /
 *     program.fps()}, which {@link Engine#seek} takes as it is.
 */
@Deprecated
public record Grid(double rate) {
  /** Returns the number of the first instant at or after this time. */
  public long ceiling(double seconds) {
    return new TimeGrid(rate).ceiling(seconds);
  }

  /** Returns the number of the last instant at or before this time. */
  public long floor(double seconds) {
    return new TimeGrid(rate).floor(seconds);
  }

  /** Returns an instant's time. */
  public double seconds(long number) {
    return new TimeGrid(rate).seconds(number);
  }
}
