package beatgraph.core.internal.port;

/** The base of a node type. It lets the compiler reach the type's prototype. */
public abstract class PrototypeOwner<N extends PortOwner> {
  protected PrototypeOwner() {}

  /** Returns one node that is never run or changed. */
  protected abstract N prototype();
}
