package beatgraph.time;

import beatgraph.core.math.Hash;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TimeIn;

/** Value noise along time: seeded levels at whole steps, joined smoothly, in octaves. */
final class Noise extends Node {
  private final TimeIn period =
      time("period", "1s").positive().help("The time from one random level to the next.");
  private final NumberIn position =
      numberOrOff("position").help("Where to read the noise, in periods, in place of the time.");
  private final NumberIn octaves =
      number("octaves", 1)
          .whole()
          .range(1, 8)
          .help("Layers of detail, each twice as fast and half as strong.");
  private final NumberIn min = number("min", 0).help("The lowest value.");
  private final NumberIn max = number("max", 1).help("The highest value.");
  private final NumberIn seed =
      numberOrOff("seed")
          .setting()
          .help("The random seed. By default it is derived from the node's id.");
  private final NumberOut value = numberOut("value").help("The noise's value now.");

  private long key;

  @Override
  public void prepare(Setup setup) {
    key = setup.seed(seed);
  }

  @Override
  public void update() {
    double x = position.isSet() ? position.get() : period.now() / period.amount();
    double sum = 0;
    double weights = 0;
    for (int octave = 0; octave < octaves.get(); octave++) {
      double weight = 1.0 / (1 << octave);
      sum += weight * layer(Hash.of(key, octave), x / weight);
      weights += weight;
    }
    value.set(Maths.mix(min.get(), max.get(), sum / weights));
  }

  private static double layer(long layerKey, double x) {
    long step = (long) Math.floor(x);
    return Maths.mix(
        Hash.unit(layerKey, step), Hash.unit(layerKey, step + 1), Ease.SMOOTH.at(Maths.fract(x)));
  }
}
