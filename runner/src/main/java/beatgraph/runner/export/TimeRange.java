package beatgraph.runner.export;

import beatgraph.core.internal.time.TimeGrid;

/** A stretch of playback time, from one second up to but excluding another. */
public record TimeRange(double from, double until) {
  /** Returns the number of the first instant within. */
  public long first(TimeGrid grid) {
    return grid.ceiling(from);
  }

  /** Returns the number of the first instant after. */
  public long end(TimeGrid grid) {
    return grid.ceiling(until);
  }
}
