package beatgraph.gfx.internal.effects.post;

import beatgraph.gfx.effect.Effect;

/** Tone mapping: compresses light of any strength to below white. */
public final class Tonemap extends Effect {
  private enum ToneCurve {
    FILMIC,
    REINHARD,
    EXPONENTIAL
  }

  /** Declares the ports. */
  public Tonemap() {
    super("tonemap.glsl");
    intensity.help("How much of the result is mixed in.");
    uniform(
        choice("curve", ToneCurve.FILMIC)
            .help(
                "filmic is Narkowicz's fit to ACES; reinhard is x / (1 + x); exponential is 1 - exp(-x)."));
    uniform(
        number("exposure", 0)
            .unit("stops")
            .range(-20, 20)
            .usually(-3, 3)
            .help("Each stop doubles the light first."));
  }
}
