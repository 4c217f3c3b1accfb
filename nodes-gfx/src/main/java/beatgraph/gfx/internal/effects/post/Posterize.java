package beatgraph.gfx.internal.effects.post;

import beatgraph.gfx.effect.Effect;

/** Rounds each channel to a few levels. */
public final class Posterize extends Effect {

  /** Declares the ports. */
  public Posterize() {
    super("posterize.glsl");
    intensity.help("How much of the effect is mixed in.");
    uniform(
        number("levels", 4)
            .whole()
            .range(2, 256)
            .usually(2, 16)
            .help("The levels of a channel, black and white among them."));
    uniform(
        number("dither", 0)
            .range(0, 1)
            .help("How much of an ordered pattern breaks up the bands."));
  }
}
