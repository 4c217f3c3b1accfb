package beatgraph.gfx.internal.effects.compose;

import beatgraph.gfx.effect.Effect;

/** Moves, turns and scales the picture. */
public final class Transform extends Effect {
  private enum EdgeMode {
    TRANSPARENT,
    CLAMP,
    REPEAT,
    MIRROR
  }

  /** Declares the ports. */
  public Transform() {
    super("transform.glsl");
    intensity.help("Scales the whole change.");
    uniform(vector("position", 0, 0).help("Where its centre goes, in frame heights, with y up."));
    uniform(
        number("angle", 0).unit("rad").usually(-Math.PI, Math.PI).help("The turn, anticlockwise."));
    uniform(
        vector("scale", 1, 1)
            .help("The size across and up, or one number for both. Below 0, it flips."));
    uniform(choice("edge", EdgeMode.TRANSPARENT).help("What lies beyond the picture."));
  }
}
