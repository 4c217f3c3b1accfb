package beatgraph.core.internal.port;

/** The base of an input. It lets the runtime reach the binding without showing it in the API. */
public abstract class InputOwner {
  final InputBinding input;

  protected InputOwner(InputBinding input) {
    this.input = input;
  }
}
