package beatgraph.time;

import beatgraph.core.math.Maths;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.Clock;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Setup;
import beatgraph.core.node.Stateful;
import beatgraph.core.node.TimeIn;

/**
 * A slow wave. A wired rate is summed on the tick, so that changing it never makes the wave jump.
 */
final class Lfo extends Node implements Stateful {
  private final ChoiceIn<LfoWave> wave = choice("wave", LfoWave.SINE).help("The shape.");
  private final TimeIn period =
      time("period", "1s").positive().help("The length of a cycle, in seconds or beats.");
  private final NumberIn frequency =
      numberOrOff("frequency")
          .unit("Hz")
          .usually(0, 20)
          .help("The cycles in a second, in place of a period.");
  private final NumberIn phase =
      number("phase", 0).usually(0, 1).help("How far into a cycle it starts.");
  private final NumberIn width =
      number("width", 0.5).range(0, 1).help("The part of a square's cycle that is high.");
  private final NumberIn min = number("min", 0).help("The lowest value.");
  private final NumberIn max = number("max", 1).help("The highest value.");
  private final Clock clock = clock();
  private final NumberOut value = numberOut("value").help("The wave's value now.");

  private double cyclesAtTick;
  private double tickTime;
  private double rateAtTick;

  enum LfoWave {
    SINE,
    TRIANGLE,
    SAW,
    SQUARE
  }

  @Override
  public void prepare(Setup setup) {
    if (period.isSet() && frequency.isSet()) {
      setup.error(frequency, "give a period or a frequency, not both");
    }
  }

  @Override
  public boolean needsTicks() {
    return !period.isConstant() || !frequency.isConstant();
  }

  @Override
  public void start() {
    cyclesAtTick = 0;
    tickTime = clock.seconds();
    rateAtTick = rate();
  }

  @Override
  public void tick(double seconds) {
    cyclesAtTick = Maths.fract(cyclesAtTick + (rateAtTick + rate()) / 2 * seconds);
    tickTime = clock.seconds();
    rateAtTick = rate();
  }

  @Override
  public void keep(Memory memory) {
    cyclesAtTick = memory.keep(cyclesAtTick);
    tickTime = memory.keep(tickTime);
    rateAtTick = memory.keep(rateAtTick);
  }

  @Override
  public void update() {
    double cycles = cycles() + phase.get();
    double part = Math.max(0, cycles - Maths.wholeCycles(cycles));
    double level =
        switch (wave.get()) {
          case SINE -> 0.5 + 0.5 * Maths.sinTurns(part);
          case TRIANGLE -> 1 - Math.abs(2 * Maths.fract(part + 0.25) - 1);
          case SAW -> part;
          case SQUARE -> part < width.get() ? 1 : 0;
        };
    value.set(Maths.mix(min.get(), max.get(), level));
  }

  private double cycles() {
    if (needsTicks()) {
      return cyclesAtTick + rateAtTick * (clock.seconds() - tickTime);
    }
    return frequency.isSet() ? clock.seconds() * frequency.get() : period.now() / period.amount();
  }

  private double rate() {
    return frequency.isSet() ? frequency.get() : 1 / period.amount();
  }
}
