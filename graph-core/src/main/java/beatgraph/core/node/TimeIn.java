package beatgraph.core.node;

import beatgraph.core.graph.Time;
import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.time.PlanClock;

/** A time or a length that stays in seconds or in beats, as it was written. A wire is seconds. */
public final class TimeIn extends Input<TimeIn> {
  /**
   * Worked out once: a time in beats is a constant, and the search is slow under a moving tempo.
   */
  private double secondsOfBeat = Double.NaN;

  TimeIn(InputBinding binding) {
    super(binding);
  }

  /** Refuses a constant that is not above 0, and keeps a wired value above it. */
  public TimeIn positive() {
    binding.min = InputBinding.SHORTEST_TIME;
    return this;
  }

  /** Returns what the amount counts: {@link Axis#SECONDS} or {@link Axis#BEATS}. */
  public Axis axis() {
    return binding.timeUnit == Time.Unit.SECONDS ? Axis.SECONDS : Axis.BEATS;
  }

  /** Returns the seconds or beats; bars are turned into beats. */
  public double amount() {
    return binding.secondsOrBeats();
  }

  /** Returns the demo's position now, on this time's axis. */
  public double now() {
    PlanClock clock = binding.owner.clock;
    return axis() == Axis.SECONDS ? clock.seconds() : clock.beats();
  }

  /** Returns the playback time at which the demo reaches this time; infinity if it never does. */
  public double seconds() {
    if (axis() == Axis.SECONDS) {
      return amount();
    }
    if (Double.isNaN(secondsOfBeat)) {
      secondsOfBeat = binding.owner.clock.secondsAtBeat(amount());
    }
    return secondsOfBeat;
  }
}
