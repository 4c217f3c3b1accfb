package beatgraph.time;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Stateful;

/** A damped spring, stepped by the exact solution, so that it is stable however stiff it is. */
final class Spring extends Node implements Stateful {
  private final NumberIn in = number("in", 0).help("The place that the spring pulls toward.");
  private final NumberIn frequency =
      number("frequency", 3)
          .unit("Hz")
          .range(0, 1000)
          .usually(0.1, 20)
          .help("How fast it would swing with no damping.");
  private final NumberIn damping =
      number("damping", 0.4)
          .range(0, 1000)
          .usually(0, 2)
          .help("The damping ratio: below 1 it overshoots.");
  private final NumberOut value =
      numberOut("value").help("The mass's place. It starts at rest, at the input.");
  private final NumberOut velocity = numberOut("velocity").help("Its change in a second.");

  @Override
  public void start() {
    value.set(in.get());
    velocity.set(0);
  }

  @Override
  public void tick(double seconds) {
    double offset = value.get() - in.get();
    double speed = velocity.get();
    double omega = Maths.TAU * frequency.get();
    double drag = damping.get() * omega;
    double swing = Math.sqrt(Math.abs(omega * omega - drag * drag));
    // The two free motions after one tick: one starts displaced, the other with unit speed.
    double even = StrictMath.exp(-drag * seconds);
    double odd = even * seconds;
    if (drag < omega && swing > 0) {
      odd = even * Maths.sinTurns(swing * seconds / Maths.TAU) / swing;
      even *= Maths.cosTurns(swing * seconds / Maths.TAU);
    } else if (swing > 0) {
      double slow = StrictMath.exp((swing - drag) * seconds);
      double fast = StrictMath.exp((-swing - drag) * seconds);
      even = (slow + fast) / 2;
      odd = (slow - fast) / (2 * swing);
    }
    value.set(in.get() + Maths.flushTiny(offset * even + (speed + drag * offset) * odd));
    velocity.set(Maths.flushTiny(speed * even - (drag * speed + omega * omega * offset) * odd));
  }
}
