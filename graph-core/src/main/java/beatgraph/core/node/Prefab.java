package beatgraph.core.node;

import beatgraph.core.graph.Graph;

/**
 * A picture node that is built from other nodes. The compiler wires the video of its graph to the
 * input that it declares with {@link Ports#prefabPicture}.
 */
public interface Prefab {
  /** The name of that input. */
  String PICTURE = "made";

  /**
   * Returns the graph, in which {@code @inputs.name} reads an input of this node as it was given,
   * which may be outside its range.
   */
  Graph graph();
}
