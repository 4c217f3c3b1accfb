package beatgraph.gfx.internal.effects.post;

import beatgraph.core.math.Maths;
import beatgraph.core.node.TimeIn;
import beatgraph.gfx.effect.Effect;

/** Swings between a dark look and a light one. */
public final class Theme extends Effect {

  /** Declares the ports. */
  public Theme() {
    super("theme.glsl");
    intensity.help("How much of the look is mixed in.");
    TimeIn period = time("period", "8s").positive().help("The time from dark to light and back.");
    uniform(color("dark", 0.35, 0.38, 0.55, 1).help("What white becomes in the dark look."));
    uniform(color("light", 0.55, 0.5, 0.45, 1).help("What black becomes in the light look."));
    uniform("swing", () -> 0.5 - 0.5 * Maths.cosTurns(period.now() / period.amount()));
  }
}
