package beatgraph.core.node;

import beatgraph.core.internal.wiring.Socket;

/** An input that is true or false. A wired number is true unless it is 0. */
public final class FlagIn extends Input<FlagIn> {
  FlagIn(Socket socket) {
    super(socket);
  }

  /** Returns the value now. */
  public boolean get() {
    return socket.cell.number != 0;
  }
}
