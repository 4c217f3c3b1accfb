package beatgraph.gfx.internal.effects.texture;

import beatgraph.gfx.effect.Effect;

/** A picture that covers the frame, laid over the one so far. */
abstract class TextureEffect extends Effect {
  TextureEffect(String resource) {
    super(resource);
    intensity.help("The opacity.");
  }

  @Override
  protected final boolean isScene() {
    return true;
  }
}
