package beatgraph.gfx.internal.nodes.texture;

import beatgraph.gfx.effect.Effect;

/** A picture that covers the frame, laid over the one so far. */
abstract class Texture extends Effect {
  Texture(String resource) {
    super(resource);
    intensity.help("The opacity.");
  }

  @Override
  protected final boolean isScene() {
    return true;
  }
}
