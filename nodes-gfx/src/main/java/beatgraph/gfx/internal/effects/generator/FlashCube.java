package beatgraph.gfx.internal.effects.generator;

import beatgraph.core.math.Maths;
import beatgraph.core.node.BeatClock;
import beatgraph.core.node.NumberIn;
import beatgraph.gfx.effect.Effect;

/** A big cube of glass, whose edges and tiles light up on each beat. */
public final class FlashCube extends Effect {

  /** Declares the ports. */
  public FlashCube() {
    super("flashCube.glsl");
    BeatClock clock = beatClock();
    intensity.help("How brightly it flashes.");
    uniform(color("color", 0.15, 0.5, 1, 1).help("The colour of the cube."));
    uniform(color("accent", 1, 0.2, 0.6, 1).help("The colour of the tiles that flash."));
    uniform(
        color("background", 0.008, 0.006, 0.03, 1)
            .help("The background colour, used when in is not wired. It may be transparent."));
    uniform(
        number("size", 0.28)
            .range(0.001, 10)
            .usually(0.1, 1)
            .help("Half its side, in frame heights."));
    uniform(
        number("tiles", 5).whole().range(1, 64).usually(1, 12).help("The tiles along an edge."));
    NumberIn spin =
        number("spin", 0.02)
            .unit("turns/beat")
            .range(-100, 100)
            .usually(-0.2, 0.2)
            .help("How fast it turns.");
    NumberIn decay =
        number("decay", 0.03).range(0, 1).help("What is left of a flash after one beat.");
    uniform("turn", () -> Maths.fract(spin.get() * clock.beats() / 2));
    uniform("count", () -> Maths.wholeCycles(clock.demoBeats()) % 1024);
    uniform(
        "flash",
        () ->
            Maths.pow(
                Math.max(decay.get(), 1e-30),
                Math.max(0, clock.demoBeats() - Maths.wholeCycles(clock.demoBeats()))));
    uniform("alone", () -> hasInput() ? 0 : 1);
  }

  @Override
  protected boolean isScene() {
    return true;
  }
}
