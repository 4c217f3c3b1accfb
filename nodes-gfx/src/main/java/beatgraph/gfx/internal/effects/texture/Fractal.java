package beatgraph.gfx.internal.effects.texture;

/** A Julia set, or the Mandelbrot set. */
public final class Fractal extends TextureEffect {
  private enum FractalFamily {
    JULIA,
    MANDELBROT
  }

  /** Declares the ports. */
  public Fractal() {
    super("fractal.glsl");
    uniform(choice("kind", FractalFamily.JULIA).help("Which set."));
    uniform(vector("constant", -0.79, 0.15).help("A Julia set's c, in z * z + c."));
    uniform(vector("position", 0, 0).help("The point at the frame's centre."));
    uniform(
        number("zoom", 1)
            .range(0.001, 100_000)
            .usually(0.5, 20)
            .help("At 1, the frame is 2 high."));
    uniform(
        number("iterations", 120)
            .whole()
            .range(1, 5000)
            .usually(20, 500)
            .help("The steps before a point counts as inside."));
    uniform(color("color", 1, 0.6, 0.2, 1).help("The colour near the set."));
    uniform(color("accent", 0.15, 0.2, 0.8, 1).help("The colour further out."));
    uniform(color("inside", 0, 0, 0, 1).help("The colour of the set itself."));
  }
}
