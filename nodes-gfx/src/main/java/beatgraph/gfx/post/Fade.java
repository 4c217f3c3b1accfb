package beatgraph.gfx.post;

import beatgraph.gfx.effect.Effect;

/** Mixes the picture toward a colour. */
public final class Fade extends Effect {
  /** Declares the ports. */
  public Fade() {
    super("fade.glsl");
    intensity.help("Scales the amount.");
    uniform(color("color", 0, 0, 0, 1).help("The colour to fade to, which may be transparent."));
    uniform(number("amount", 0).range(0, 1).help("0 leaves the picture, and 1 only the colour."));
  }
}
