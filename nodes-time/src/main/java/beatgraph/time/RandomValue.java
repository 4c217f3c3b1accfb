package beatgraph.time;

import beatgraph.core.math.Hash;
import beatgraph.core.math.Maths;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TriggerIn;

/** A random number for each count of a trigger, so it needs no state. */
final class RandomValue extends Node {
  private final TriggerIn trigger =
      trigger("trigger").help("Draws the next number. Without it, the first one stays.");
  private final NumberIn min = number("min", 0).help("The lowest value.");
  private final NumberIn max = number("max", 1).help("The values stay below this.");
  private final FlagIn whole = flag("whole", false).help("Rounds down to a whole number.");
  private final NumberIn seed =
      numberOrOff("seed")
          .setting()
          .help("The random seed. By default it is derived from the node's id.");
  private final NumberOut value = numberOut("value").help("The number last drawn.");

  private long key;

  @Override
  public void prepare(Setup setup) {
    key = setup.seed(seed);
  }

  @Override
  public void update() {
    double drawn = Maths.mix(min.get(), max.get(), Hash.unit(key, trigger.count()));
    value.set(whole.get() ? Math.floor(drawn) : drawn);
  }
}
