package beatgraph.core.run;

import beatgraph.core.internal.wiring.History;
import beatgraph.core.internal.wiring.Moment;

/** One audio port's recent past, as of a {@link Snapshot}. It holds for about a second. */
public final class Listening {
  private final History history;
  private final Moment moment;

  Listening(History history, Moment moment) {
    this.history = history;
    this.moment = moment;
  }

  /**
   * Returns the greatest magnitude in either channel over the last seconds, up to a fifth of one.
   */
  public double peak(double seconds) {
    return history.peak(moment, seconds);
  }

  /** Fills two arrays of one length with the latest samples, the oldest first. */
  public void copy(float[] left, float[] right) {
    history.copy(moment, left, right);
  }
}
