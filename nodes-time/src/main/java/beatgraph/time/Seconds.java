package beatgraph.time;

import beatgraph.core.node.Clock;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberOut;

/** The playback time. */
final class Seconds extends Node {
  private final Clock clock = clock();
  private final NumberOut seconds =
      numberOut("seconds").unit("s").help("The time since the demo's start.");

  @Override
  public void update() {
    seconds.set(clock.seconds());
  }
}
