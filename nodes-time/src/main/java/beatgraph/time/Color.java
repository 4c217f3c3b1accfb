package beatgraph.time;

import beatgraph.core.node.Node;
import beatgraph.core.node.VectorIn;
import beatgraph.core.node.VectorOut;

/** Passes a colour on, so that it has an id. */
final class Color extends Node {
  private final VectorIn in = color("in", 1, 1, 1, 1).help("A colour, or its components.");
  private final VectorOut value = colorOut("value").help("The same colour.");

  @Override
  public void update() {
    for (int i = 0; i < in.size(); i++) {
      value.set(i, in.get(i));
    }
  }
}
