package beatgraph.gfx.internal.effects.generator;

import beatgraph.core.math.Maths;
import beatgraph.core.node.TimeIn;
import beatgraph.gfx.effect.Effect;

/** A glowing ellipse that travels a figure of eight, with a trail of outlines. */
public final class Ellipse extends Effect {

  /** Declares the ports. */
  public Ellipse() {
    super("ellipse.glsl");
    intensity.help("The opacity.");
    uniform(color("color", 0.1, 0.9, 0.8, 1).help("The colour of its top and its glow."));
    uniform(color("accent", 0.45, 0.2, 1, 1).help("The colour of its bottom and its trail."));
    uniform(
        color("background", 0.008, 0.006, 0.03, 1)
            .help("The background colour, used when in is not wired. It may be transparent."));
    uniform(vector("size", 0.2, 0.13).help("Its two radii, in frame heights."));
    uniform(
        vector("position", 0, 0).help("The middle of its path, in frame heights from the centre."));
    uniform(vector("travel", 0.55, 0.24).help("How far it swings across, and up."));
    uniform(number("glow", 1).range(0, 10).usually(0, 3).help("How much light spills from it."));
    uniform(
        number("trail", 1)
            .range(0, 10)
            .usually(0, 2)
            .help("The brightness of the outlines behind it."));
    TimeIn period = time("period", "16b").positive().help("The time for one figure of eight.");
    uniform("phase", () -> Maths.fract(period.now() / period.amount()));
    uniform("alone", () -> hasInput() ? 0 : 1);
  }

  @Override
  protected boolean isScene() {
    return true;
  }
}
