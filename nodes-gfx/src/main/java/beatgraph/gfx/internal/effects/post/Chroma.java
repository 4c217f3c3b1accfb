package beatgraph.gfx.internal.effects.post;

import beatgraph.core.math.Maths;
import beatgraph.gfx.effect.Effect;

/** Chromatic aberration: samples red and blue on either side of each pixel. */
public final class Chroma extends Effect {
  /** Declares the ports. */
  public Chroma() {
    super("chroma.glsl");
    intensity.help("Scales the offset.");
    uniform(
        number("offset", 0.02)
            .unit("uv")
            .usually(0, 0.1)
            .help(
                "How far the red channel is sampled in the direction of angle, and the blue channel in the opposite direction."));
    uniform(
        number("angle", 0)
            .unit("rad")
            .usually(0, Maths.TAU)
            .help("The direction, anticlockwise from the right."));
  }
}
