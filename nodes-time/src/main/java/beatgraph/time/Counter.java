package beatgraph.time;

import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Stateful;
import beatgraph.core.node.TriggerIn;

/** Counts triggers. Only a reset gives it anything to remember. */
final class Counter extends Node implements Stateful {
  private final TriggerIn trigger = trigger("trigger").required().help("Adds one.");
  private final TriggerIn reset =
      trigger("reset").help("Goes back to 0. A trigger at the same moment is not counted.");
  private final NumberIn wrap =
      numberOrOff("wrap")
          .whole()
          .atLeast(1)
          .usually(1, 16)
          .help("The count at which it is 0 again.");
  private final NumberOut value = numberOut("value").help("The count.");

  private long countAtReset;

  @Override
  public boolean needsTicks() {
    return reset.isSet();
  }

  @Override
  public void start() {
    countAtReset = 0;
    tick(0);
  }

  @Override
  public void tick(double seconds) {
    if (reset.fired() > 0) {
      countAtReset = trigger.count();
    }
    show();
  }

  @Override
  public void update() {
    if (!needsTicks()) {
      show();
    }
  }

  @Override
  public void keep(Memory memory) {
    countAtReset = memory.keep(countAtReset);
  }

  private void show() {
    double count = (double) (trigger.count() - countAtReset);
    value.set(wrap.isSet() ? count % wrap.get() : count);
  }
}
