package beatgraph.gfx.internal.effects.texture;

import beatgraph.gfx.effect.Effect;

/** A procedural texture that covers the frame, drawn over the input picture. */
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
