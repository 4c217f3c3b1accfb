package beatgraph.core.internal.port;

/** Lets the compiler read a type's ports and roles off one node that is never run or changed. */
public final class NodePrototypes {
  private NodePrototypes() {}

  public static <N extends PortOwner> N of(PrototypeOwner<N> type) {
    return type.prototype();
  }
}
