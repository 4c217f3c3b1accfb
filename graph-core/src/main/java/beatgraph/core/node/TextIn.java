package beatgraph.core.node;

import beatgraph.core.internal.wiring.Socket;

/** A text input. */
public final class TextIn extends Input<TextIn> {
  TextIn(Socket socket) {
    super(socket);
  }

  /** Returns the text now. */
  public String get() {
    return socket.cell.object instanceof String text ? text : "";
  }
}
