package beatgraph.gfx.internal.effects.generator;

import beatgraph.gfx.effect.Effect;

/** One colour all over. */
public final class SolidColor extends Effect {
  /** Declares the ports. */
  public SolidColor() {
    super("solid.glsl");
    intensity.help("The opacity.");
    uniform(color("color", 1, 1, 1, 1).help("The colour."));
  }

  @Override
  protected boolean isScene() {
    return true;
  }
}
