package beatgraph.core.internal.port;

/** How a graph writes a constant for a port. */
public enum Notation {
  NUMBER,
  FLAG,
  TIME,
  VECTOR,
  COLOR,
  TEXT,
  CHOICE,
  FILE,
  LIST,
  /** Whichever the node is given first. */
  ANY,
  /** There are no constants: the value can only come by wire. */
  WIRE_ONLY
}
