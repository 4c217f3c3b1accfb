package beatgraph.core.node;

import beatgraph.core.internal.wiring.Socket;

/** An input whose value is only passed on: see {@link AnyOut#set}. */
public final class AnyIn extends Input<AnyIn> {
  AnyIn(Socket socket) {
    super(socket);
  }
}
