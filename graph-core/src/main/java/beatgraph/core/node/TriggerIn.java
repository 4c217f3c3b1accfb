package beatgraph.core.node;

import beatgraph.core.internal.wiring.Socket;

/** A trigger input. A trigger is a count of events, so no frame rate can miss one. */
public final class TriggerIn extends Input<TriggerIn> {
  TriggerIn(Socket socket) {
    super(socket);
  }

  /** Returns how often it has fired, up to and including now. */
  public long count() {
    return (long) socket.cell.number;
  }

  /**
   * Returns how often it has fired since a {@link Stateful}'s last tick or a {@link Sound}'s block.
   */
  public long fired() {
    return Math.max(0, count() - (long) socket.previous);
  }
}
