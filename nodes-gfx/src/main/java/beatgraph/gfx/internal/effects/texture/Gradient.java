package beatgraph.gfx.internal.effects.texture;

import beatgraph.core.math.Maths;

/** One colour running into another. */
public final class Gradient extends TextureEffect {
  private enum GradientShape {
    LINEAR,
    RADIAL,
    CONIC
  }

  /** Declares the ports. */
  public Gradient() {
    super("gradient.glsl");
    uniform(color("from", 1, 0.42, 0.24, 1).help("The colour at the start, or the centre."));
    uniform(color("to", 0.14, 0.05, 0.42, 1).help("The colour at the end, or the corners."));
    uniform(choice("shape", GradientShape.LINEAR).help("Along a line, outward, or around."));
    uniform(
        number("angle", Math.PI / 2)
            .unit("rad")
            .usually(0, Maths.TAU)
            .help("The way that it runs, anticlockwise from the right."));
    uniform(vector("position", 0, 0).help("Its middle, in frame heights from the centre."));
    uniform(
        number("size", 1)
            .range(0.001, 1000)
            .usually(0.1, 2)
            .help("Its length; 1 just spans the frame."));
  }
}
