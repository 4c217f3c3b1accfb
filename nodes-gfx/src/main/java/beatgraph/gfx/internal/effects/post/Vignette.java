package beatgraph.gfx.internal.effects.post;

import beatgraph.gfx.effect.Effect;

/** Darkens the picture toward its corners. */
public final class Vignette extends Effect {

  /** Declares the ports. */
  public Vignette() {
    super("vignette.glsl");
    intensity.help("Scales the amount.");
    uniform(
        number("amount", 0.8).range(0, 1).help("How far the corners are mixed toward the colour."));
    uniform(
        number("radius", 0.35)
            .range(0, 0.99)
            .help("Where the shade begins: 0 is the centre, 1 a corner."));
    uniform(color("color", 0, 0, 0, 1).help("The colour of the shade."));
  }
}
