package beatgraph.time;

import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;

/** Passes a number on, so that it has an id. */
final class Constant extends Node {
  private final NumberIn in = number("in", 0).help("A number, a wire or an expression.");

  Constant() {
    numberOut("value").echoing(in).help("The same number.");
  }
}
