package beatgraph.core.run;

import beatgraph.core.internal.port.SoundHistory;
import beatgraph.core.internal.time.PlanClock;

/** One audio port's recent past, as of a {@link Snapshot}. It holds for about a second. */
public final class Listening {
  private final SoundHistory history;
  private final PlanClock clock;

  Listening(SoundHistory history, PlanClock clock) {
    this.history = history;
    this.clock = clock;
  }

  /**
   * Returns the greatest magnitude in either channel over the last seconds, up to a fifth of one.
   */
  public double peak(double seconds) {
    return history.peak(clock, seconds);
  }

  /** Fills two arrays of one length with the latest samples, the oldest first. */
  public void copy(float[] left, float[] right) {
    history.copy(clock, left, right);
  }
}
