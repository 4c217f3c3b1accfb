package beatgraph.core.node;

import beatgraph.core.internal.wiring.Socket;

/**
 * An input port. What is declared here is the one source of validation, the schema and the manual.
 *
 * @param <T> the port's own class, so that declarations chain
 */
public abstract class Input<T extends Input<T>> {
  static {
    Socket.openWith(input -> input.socket);
  }

  final Socket socket;

  Input(Socket socket) {
    this.socket = socket;
  }

  /** Says in a sentence what the input does. */
  public final T help(String help) {
    socket.help = help;
    return self();
  }

  /** Makes this a setting: a constant that cannot be wired, and is read in {@link Node#prepare}. */
  public final T setting() {
    socket.isSetting = true;
    return self();
  }

  /** Makes it an error to leave the input out. */
  public final T required() {
    socket.isRequired = true;
    return self();
  }

  /** Returns the name that a graph writes. */
  public final String name() {
    return socket.name;
  }

  /** Returns whether the graph gives this input a value. */
  public final boolean isSet() {
    return socket.position != null;
  }

  /** Returns whether no wire leads here, so that the value can be read in {@link Node#prepare}. */
  public final boolean isConstant() {
    return !socket.isWired;
  }

  @SuppressWarnings("unchecked") // Each subclass names itself as T, and all are in this package.
  private T self() {
    return (T) this;
  }
}
