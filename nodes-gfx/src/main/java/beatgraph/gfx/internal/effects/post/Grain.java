package beatgraph.gfx.internal.effects.post;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Clock;
import beatgraph.core.node.NumberIn;
import beatgraph.gfx.effect.Effect;

/** Film grain, as a pure function of time. */
public final class Grain extends Effect {

  /** Declares the ports. */
  public Grain() {
    super("grain.glsl");
    Clock clock = clock();
    intensity.help("Scales the amount.");
    uniform(
        number("amount", 0.06)
            .range(0, 1)
            .usually(0, 0.2)
            .help("The standard deviation in middle grey; it is half that in black and white."));
    uniform(
        number("size", 1.5)
            .unit("px")
            .range(0.01, 1000)
            .usually(1, 6)
            .help("A grain's width, at 720 lines."));
    NumberIn rate =
        number("rate", 24)
            .unit("Hz")
            .range(0, 1000)
            .usually(0, 60)
            .help("How often the grain changes.");
    uniform("draw", () -> Maths.wholeCycles(clock.seconds() * rate.get()) % 65_536);
  }
}
