package beatgraph.time;

import beatgraph.core.math.Maths;
import beatgraph.core.node.BeatClock;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.TimeIn;
import beatgraph.core.node.TriggerOut;

/** Counts beats and bars. It is a pure function of time, so it cannot drift or miss a beat. */
final class Beat extends Node {
  private final TimeIn every =
      time("every", "1b").positive().help("The length of one cycle of phase and trigger.");
  private final BeatClock clock = beatClock();
  private final NumberOut beats =
      numberOut("beats").help("The beats since the start, with their fraction.");
  private final NumberOut phase = numberOut("phase").help("From 0 to 1 within each cycle.");
  private final NumberOut bar = numberOut("bar").help("The number of the bar, counted from 0.");
  private final TriggerOut trigger =
      triggerOut("trigger").help("Fires as each cycle starts; the first is at 0.");

  @Override
  public void update() {
    double cycles = every.now() / every.amount();
    double whole = Maths.wholeCycles(cycles);
    beats.set(clock.beats());
    phase.set(Math.max(0, cycles - whole));
    bar.set(Maths.wholeCycles(clock.beats() / clock.beatsPerBar()));
    trigger.setCount((long) whole + 1);
  }
}
