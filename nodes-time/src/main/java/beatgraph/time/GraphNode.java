package beatgraph.time;

import beatgraph.core.node.Node;
import beatgraph.core.node.SubGraph;

/** Stands for another graph file, which the compiler puts in its place. */
final class GraphNode extends Node implements SubGraph {
  GraphNode() {
    file("file")
        .required()
        .help(
            "The sub-graph's file. Set the inputs that it declares as further inputs of this node.");
  }
}
