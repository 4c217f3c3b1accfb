package beatgraph.core.node;

/** The node that sets a graph's tempo. A graph has one at most. */
public interface TempoSource {
  /** Returns the beats against music time. It is asked after {@link Node#prepare}. */
  BeatGrid grid();

  /** Returns the input that gives the speed of music time. It may depend on time alone. */
  NumberIn scale();
}
