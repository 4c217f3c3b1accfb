package beatgraph.gfx.internal.effects.post;

import beatgraph.gfx.effect.Effect;

/** Inverts each channel that is above a threshold, as overexposed film does. */
public final class Solarize extends Effect {

  /** Declares the ports. */
  public Solarize() {
    super("solarize.glsl");
    intensity.help("How much of the effect is mixed in.");
    uniform(
        number("threshold", 0.5).range(0, 1).help("The value above which a channel is inverted."));
  }
}
