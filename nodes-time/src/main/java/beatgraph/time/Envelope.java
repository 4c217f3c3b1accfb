package beatgraph.time;

import beatgraph.core.math.Maths;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Stateful;
import beatgraph.core.node.TriggerIn;

/** Rises from where it is to 1 at each trigger, holds, and falls to 0. */
final class Envelope extends Node implements Stateful {
  private final TriggerIn trigger =
      trigger("trigger")
          .required()
          .help("Starts the envelope. A notes port also works as the trigger.");
  private final NumberIn attack =
      number("attack", 0).unit("s").atLeast(0).usually(0, 1).help("The time to rise to 1.");
  private final NumberIn hold =
      number("hold", 0).unit("s").atLeast(0).usually(0, 1).help("The time at 1.");
  private final NumberIn decay =
      number("decay", 0.25).unit("s").atLeast(0).usually(0, 2).help("The time to fall to 0.");
  private final ChoiceIn<Ease> ease = choice("ease", Ease.LINEAR).help("The shape of the fall.");
  private final NumberOut value = numberOut("value").help("The level, from 0 to 1.");

  /** The time since the trigger, or -1 at rest. */
  private double age;

  private double from;

  @Override
  public void start() {
    age = -1;
    value.set(0);
    tick(0);
  }

  @Override
  public void tick(double seconds) {
    if (trigger.fired() > 0) {
      from = value.get();
      age = 0;
    } else if (age >= 0) {
      age += seconds;
    } else {
      return;
    }
    double falling = age - attack.get() - hold.get();
    if (age < attack.get()) {
      value.set(Maths.mix(from, 1, age / attack.get()));
    } else if (falling <= 0) {
      value.set(1);
    } else if (falling < decay.get()) {
      value.set(1 - ease.get().at(falling / decay.get()));
    } else {
      value.set(0);
      age = -1;
    }
  }

  @Override
  public void keep(Memory memory) {
    age = memory.keep(age);
    from = memory.keep(from);
  }
}
