package beatgraph.core.node;

/** A node that reads only some rows of a list: see {@link ListIn#demand}. */
public interface Selective {
  /** Demands the rows that the next update will read. No row can be read here. */
  void select();
}
