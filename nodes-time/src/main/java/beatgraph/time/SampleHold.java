package beatgraph.time;

import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Stateful;
import beatgraph.core.node.TriggerIn;

/** Holds the value that its input had at the last trigger. */
final class SampleHold extends Node implements Stateful {
  private final NumberIn in = number("in", 0).help("The value to sample.");
  private final TriggerIn trigger = trigger("trigger").required().help("Takes a sample.");
  private final NumberOut value =
      numberOut("value").help("The last sample. It starts at the input.");

  @Override
  public void start() {
    value.set(in.get());
  }

  @Override
  public void tick(double seconds) {
    if (trigger.fired() > 0) {
      value.set(in.get());
    }
  }
}
