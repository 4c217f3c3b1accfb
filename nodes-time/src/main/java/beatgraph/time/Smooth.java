package beatgraph.time;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Stateful;

/** Follows its input with an exponential lag. */
final class Smooth extends Node implements Stateful {
  private final NumberIn in = number("in", 0).help("The value to follow.");
  private final NumberIn time =
      number("time", 0.1).unit("s").atLeast(0).usually(0, 2).help("The time constant.");
  private final NumberOut value =
      numberOut("value").help("The lagging value. It starts at the input.");

  @Override
  public void start() {
    value.set(in.get());
  }

  @Override
  public void tick(double seconds) {
    if (value.get() != in.get()) {
      double gap = (value.get() - in.get()) * StrictMath.exp(-seconds / time.get());
      value.set(in.get() + Maths.flushTiny(gap));
    }
  }
}
