package beatgraph.gfx.internal.nodes.scene;

import beatgraph.gfx.effect.Effect;

/** One colour all over. */
public final class Solid extends Effect {
  /** Declares the ports. */
  public Solid() {
    super("solid.glsl");
    intensity.help("The opacity.");
    uniform(color("color", 1, 1, 1, 1).help("The colour."));
  }

  @Override
  protected boolean isScene() {
    return true;
  }
}
