package beatgraph.gfx.internal.effects.compose;

import beatgraph.gfx.effect.Effect;

/** Blends a layer over the input picture, with one of the W3C's blend modes. */
public final class Blend extends Effect {
  private enum BlendMode {
    NORMAL,
    ADD,
    SUBTRACT,
    MULTIPLY,
    SCREEN,
    OVERLAY,
    DARKEN,
    LIGHTEN,
    DIFFERENCE,
    SOFT_LIGHT
  }

  /** Declares the ports. */
  public Blend() {
    super("blend.glsl");
    intensity.help("The layer's opacity.");
    uniform(image("layer").help("The picture to lay over."));
    uniform(choice("mode", BlendMode.NORMAL).help("How the colours combine."));
  }

  @Override
  protected boolean isScene() {
    return true;
  }
}
