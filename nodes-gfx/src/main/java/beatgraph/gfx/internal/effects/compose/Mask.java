package beatgraph.gfx.internal.effects.compose;

import beatgraph.core.node.ImageIn;
import beatgraph.gfx.effect.Effect;

/** Keeps the picture only where another is bright, or opaque. */
public final class Mask extends Effect {
  private enum MaskChannel {
    BRIGHTNESS,
    ALPHA
  }

  /** Declares the ports. */
  public Mask() {
    super("mask.glsl");
    intensity.help("How far the rest is made transparent.");
    ImageIn mask = uniform(image("mask").help("Says what stays. Unwired, it is a disc."));
    uniform(choice("channel", MaskChannel.BRIGHTNESS).help("What counts in the mask."));
    uniform(flag("invert", false).help("Whether the other part stays."));
    uniform("isDisc", () -> mask.isSet() ? 0 : 1, () -> true);
  }
}
