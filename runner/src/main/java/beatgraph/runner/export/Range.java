package beatgraph.runner.export;

import beatgraph.core.run.Grid;

/** A stretch of playback time, from one second up to but excluding another. */
public record Range(double from, double until) {
  /** Returns the number of the first instant within. */
  public long first(Grid grid) {
    return grid.ceiling(from);
  }

  /** Returns the number of the first instant after. */
  public long end(Grid grid) {
    return grid.ceiling(until);
  }
}
