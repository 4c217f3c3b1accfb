package beatgraph.gfx.internal.effects.texture;

/** Lines at even spaces, seen from above or as a floor. */
public final class GridTexture extends TextureEffect {

  /** Declares the ports. */
  public GridTexture() {
    super("grid.glsl");
    uniform(color("color", 0.15, 0.85, 1, 1).help("The colour of the lines."));
    uniform(
        color("background", 0.02, 0.02, 0.08, 1)
            .help("The colour between them, which may be transparent."));
    uniform(
        number("cells", 8)
            .range(0.001, 10_000)
            .usually(1, 40)
            .help("The cells in a frame height."));
    uniform(
        number("thickness", 0.04)
            .range(0, 1)
            .usually(0, 0.3)
            .help("A line's width, as a part of a cell."));
    uniform(
        number("perspective", 0)
            .range(0, 100)
            .usually(0, 4)
            .help("Tips it back. From 2 on, a horizon shows, with nothing above it."));
    uniform(vector("offset", 0, 0).help("Moves it, in cells."));
  }
}
