package beatgraph.gfx.internal.pipeline.pass;

import org.joml.Matrix3x2d;

/**
 * An effect made of line segments, which the GPU turns into an exact distance field. In the sampler
 * {@code drawn}, red is 1 / (1 + pixels to the nearest segment), and alpha counts the outlines
 * around the pixel.
 */
public abstract class SegmentEffect extends QuadEffect {
  private static final int TEXELS_A_ROW = 1024;

  private final DataTexture table = new DataTexture(TEXELS_A_ROW, 1, unused -> buildSegments());
  private final Matrix3x2d matrix = new Matrix3x2d();
  private int segments;

  protected SegmentEffect(String resource, boolean listens) {
    super(resource, listens);
    table("segments", table);
    quads(SegmentEffect.class, "strokes.glsl", StandaloneShader.QuadBlending.MAX, () -> segments);
    uniform(
        "reach",
        Uniform.UniformType.FLOAT,
        (into, at, width, height) -> into[at] = reach(height) + 2);
    uniform(
        "toFigure",
        Uniform.UniformType.MAT3X2,
        (into, at, width, height) -> {
          place(
              matrix.translation(width / 2.0, height / 2.0).scale(height), (double) width / height);
          matrix.invert().get(into, at);
        });
  }

  /**
   * Calls {@link #clear} and {@link #segment} if the figure has changed, and returns whether it
   * has.
   */
  protected abstract boolean buildSegments();

  /** Returns how far from a segment anything is visible, in pixels of a frame of this height. */
  protected abstract double reach(int height);

  /** Applies the figure's translation, rotation and scale, in a centred frame that is 1 high. */
  protected abstract void place(Matrix3x2d toFrame, double aspect);

  protected final void clear() {
    segments = 0;
  }

  /**
   * Adds a segment.
   *
   * @param right for a segment of a filled outline, an x beyond that outline; else negative
   *     infinity
   */
  protected final void segment(double x0, double y0, double x1, double y1, double right) {
    if (2 * segments == table.width() * table.height()) {
      table.resize(TEXELS_A_ROW, 2 * table.height());
    }
    table.set(2 * segments, x0, y0, x1, y1);
    table.set(2 * segments++ + 1, Math.max(right, -1e30), 0, 0, 0);
  }
}
