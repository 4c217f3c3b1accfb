package beatgraph.core.node;

import beatgraph.core.graph.Time;
import beatgraph.core.internal.wiring.Moment;
import beatgraph.core.internal.wiring.Socket;

/** A time or a length that stays in seconds or in beats, as it was written. A wire is seconds. */
public final class TimeIn extends Input<TimeIn> {
  /**
   * Worked out once: a time in beats is a constant, and the search is slow under a moving tempo.
   */
  private double secondsOfBeat = Double.NaN;

  TimeIn(Socket socket) {
    super(socket);
  }

  /** Refuses a constant that is not above 0, and keeps a wired value above it. */
  public TimeIn positive() {
    socket.min = Socket.SHORTEST_TIME;
    return this;
  }

  /** Returns what the amount counts: {@link Axis#SECONDS} or {@link Axis#BEATS}. */
  public Axis axis() {
    return socket.timeUnit == Time.Unit.SECONDS ? Axis.SECONDS : Axis.BEATS;
  }

  /** Returns the seconds or beats; bars are turned into beats. */
  public double amount() {
    return socket.amount();
  }

  /** Returns the demo's position now, on this time's axis. */
  public double now() {
    Moment moment = socket.panel.moment;
    return axis() == Axis.SECONDS ? moment.seconds() : moment.beats();
  }

  /** Returns the playback time at which the demo reaches this time; infinity if it never does. */
  public double seconds() {
    if (axis() == Axis.SECONDS) {
      return amount();
    }
    if (Double.isNaN(secondsOfBeat)) {
      secondsOfBeat = socket.panel.moment.secondsAtBeat(amount());
    }
    return secondsOfBeat;
  }
}
