package beatgraph.gfx.internal.effects.post;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Clock;
import beatgraph.core.node.NumberIn;
import beatgraph.gfx.effect.Effect;

/** Displaces the picture by two travelling sines. */
public final class Distort extends Effect {

  /** Declares the ports. */
  public Distort() {
    super("distort.glsl");
    Clock clock = clock();
    intensity.help("Scales the amount.");
    uniform(
        number("amount", 0.02).usually(0, 0.1).help("How far a point is moved, in frame heights."));
    uniform(
        number("frequency", 4).range(0, 1000).usually(0, 20).help("The waves in a frame height."));
    NumberIn speed =
        number("speed", 0.5)
            .unit("Hz")
            .range(-100, 100)
            .usually(0, 4)
            .help("The waves that pass in a second.");
    uniform("phase", () -> Maths.fract(clock.seconds() * speed.get()));
  }
}
