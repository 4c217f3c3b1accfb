package example;

import beatgraph.core.math.Maths;
import beatgraph.core.node.BeatClock;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;

/** A ball that lands on the beat. It keeps no state, so seeking costs nothing. */
final class BounceNode extends Node {
  private final NumberIn beats = number("beats", 1).atLeast(0.01).help("The length of a flight.");
  private final NumberIn top = number("top", 1).atLeast(0).help("How high it flies.");
  private final BeatClock clock = beatClock();
  private final NumberOut height = numberOut("height").help("How high it is now.");

  @Override
  public void update() {
    double flight = Maths.fract(clock.beats() / beats.get());
    height.set(4 * top.get() * flight * (1 - flight));
  }
}
