package beatgraph.time;

import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Stateful;
import beatgraph.core.node.TriggerOut;

/** Turns a number into a trigger. */
final class Threshold extends Node implements Stateful {
  private final NumberIn in = number("in", 0).help("The number to watch.");
  private final NumberIn level = number("level", 0.5).help("It fires on reaching this.");
  private final NumberIn hysteresis =
      number("hysteresis", 0)
          .atLeast(0)
          .usually(0, 1)
          .help("How far below the level it must fall to fire again.");
  private final TriggerOut trigger = triggerOut("trigger").help("Fires at each rise.");
  private final NumberOut gate = numberOut("gate").help("1 from a rise until the fall, else 0.");

  @Override
  public void start() {
    trigger.setCount(0);
    gate.set(0);
    tick(0);
  }

  @Override
  public void tick(double seconds) {
    if (gate.get() == 0 && in.get() >= level.get()) {
      gate.set(1);
      trigger.fire();
    } else if (in.get() < level.get() - hysteresis.get()) {
      gate.set(0);
    }
  }
}
