package beatgraph.gfx.internal.effects.compose;

import beatgraph.core.node.Clock;
import beatgraph.core.node.NumberIn;
import beatgraph.gfx.effect.Effect;

/** A transition from the input picture to another. Its GLSL has {@code to} and {@code progress}. */
abstract class Transition extends Effect {
  private final Clock clock = clock();
  private final NumberIn amount;

  Transition(String resource) {
    super(resource);
    intensity.help("Scales the amount.");
    uniform(image("to").help("The picture to go to. Unwired, it is transparent."));
    amount =
        number("amount", 0.5)
            .range(0, 1)
            .help("0 shows in, and 1 shows to. In a clip, it is the clip's progress unless set.");
    uniform(
        "progress",
        () -> Math.min(1, intensity.get() * (followsClip() ? clock.progress() : amount.get())),
        () -> amount.isConstant() && intensity.isConstant() && !followsClip());
  }

  private boolean followsClip() {
    return !amount.isSet() && clock.isInClip();
  }
}
