package beatgraph.core.math;

import beatgraph.core.internal.time.IntervalTracker;

/**
 * Follows which of many spans hold a moving position.
 *
 * @deprecated It is public only for beatgraph's own packages. Put nodes in a {@code timeline},
 *     which runs each clip only while it plays.
 */
@Deprecated
public final class Spans {
  /** Is told of each span that the position enters or leaves. */
  @FunctionalInterface
  public interface Listener {
    /** The span with this index now holds the position, or no longer does. */
    void crossed(int span, boolean isInside);
  }

  private final IntervalTracker tracker;

  /** Starts before all spans. Each runs from its start up to but excluding its end. */
  public Spans(double[] starts, double[] ends, Listener listener) {
    tracker = new IntervalTracker(starts, ends, listener::crossed);
  }

  /** Moves forward or back, through each edge on the way. */
  public void moveTo(double position) {
    tracker.moveTo(position);
  }
}
