package beatgraph.gfx.internal.effects.compose;

import beatgraph.core.math.Maths;

/** Uncovers another picture behind a moving edge. */
public final class Wipe extends Transition {
  private enum WipeShape {
    LINE,
    CIRCLE,
    CLOCK,
    BLINDS
  }

  /** Declares the ports. */
  public Wipe() {
    super("wipe.glsl");
    uniform(choice("shape", WipeShape.LINE).help("The edge."));
    uniform(
        number("angle", 0)
            .unit("rad")
            .usually(0, Maths.TAU)
            .help("The way that it moves, anticlockwise from the right."));
    uniform(
        number("softness", 0.05)
            .range(0, 1)
            .help("The width of the soft edge, as a fraction of the distance that it travels."));
  }
}
