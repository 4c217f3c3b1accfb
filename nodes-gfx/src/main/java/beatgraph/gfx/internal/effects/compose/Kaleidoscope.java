package beatgraph.gfx.internal.effects.compose;

import beatgraph.core.math.Maths;
import beatgraph.core.node.BeatClock;
import beatgraph.core.node.NumberIn;
import beatgraph.gfx.effect.Effect;

/** Mirrors one wedge of the picture all round. */
public final class Kaleidoscope extends Effect {

  /** Declares the ports. */
  public Kaleidoscope() {
    super("kaleidoscope.glsl");
    BeatClock clock = beatClock();
    intensity.help("How much of the effect is mixed in.");
    uniform(
        number("segments", 6)
            .whole()
            .range(1, 256)
            .usually(2, 16)
            .help("How often the pattern repeats around the centre."));
    uniform(number("zoom", 1).range(0.001, 1000).usually(0.3, 3).help("Enlarges the pattern."));
    uniform(
        vector("position", 0, 0)
            .help("The wedge's tip in the picture, in frame heights from the centre."));
    NumberIn angle =
        number("angle", 0).unit("rad").usually(0, Maths.TAU).help("The way that the wedge points.");
    NumberIn spin =
        number("spin", 0.015)
            .unit("turns/beat")
            .range(-100, 100)
            .usually(-0.1, 0.1)
            .help("How fast the wedge sweeps round.");
    uniform("turn", () -> angle.get() + Maths.TAU * Maths.fract(spin.get() * clock.beats()));
  }
}
