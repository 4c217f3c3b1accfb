package beatgraph.time;

import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.VectorOut;

/** Makes a vector of numbers. */
final class Vector extends Node {
  private final NumberIn x = number("x", 0).help("The first component.");
  private final NumberIn y = number("y", 0).help("The second component.");
  private final NumberIn z = number("z", 0).help("The third component.");
  private final VectorOut value = vectorOut("value", 3).help("All three.");
  private final VectorOut xy = vectorOut("xy", 2).help("The first two.");

  @Override
  public void update() {
    value.set(0, x.get());
    value.set(1, y.get());
    value.set(2, z.get());
    xy.set(0, x.get());
    xy.set(1, y.get());
  }
}
