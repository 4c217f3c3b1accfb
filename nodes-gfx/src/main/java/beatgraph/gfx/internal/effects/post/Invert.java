package beatgraph.gfx.internal.effects.post;

import beatgraph.gfx.effect.Effect;

/** The negative. */
public final class Invert extends Effect {

  /** Declares the ports. */
  public Invert() {
    super("invert.glsl");
    intensity.help("How much of the negative is mixed in.");
  }
}
