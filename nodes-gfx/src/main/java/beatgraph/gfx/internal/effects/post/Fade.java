package beatgraph.gfx.internal.effects.post;

import beatgraph.core.node.Clock;
import beatgraph.core.node.NumberIn;
import beatgraph.gfx.effect.Effect;

/** Mixes the picture toward a colour. */
public final class Fade extends Effect {
  private final Clock clock = clock();
  private final NumberIn amount =
      number("amount", 0)
          .range(0, 1)
          .help(
              "0 leaves the picture, and 1 only the colour. In a clip, it is the clip's progress unless set.");

  /** Declares the ports. */
  public Fade() {
    super("fade.glsl");
    intensity.help("Scales the amount.");
    uniform(color("color", 0, 0, 0, 1).help("The colour to fade to, which may be transparent."));
    uniform(
        "amount",
        () -> followsClip() ? clock.progress() : amount.get(),
        () -> amount.isConstant() && !followsClip());
  }

  private boolean followsClip() {
    return !amount.isSet() && clock.isInClip();
  }
}
