package beatgraph.time;

import beatgraph.core.node.Node;
import beatgraph.core.node.SubGraph;

/** Stands for another graph file, which the compiler puts in its place. */
final class GraphNode extends Node implements SubGraph {
  GraphNode() {
    file("file").required().help("The graph file. Its declared inputs are written beside this.");
  }
}
