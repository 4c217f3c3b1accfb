package beatgraph.audio.internal.brush;

import java.util.function.DoubleUnaryOperator;

/**
 * A stroke as the synthesiser reads it, whatever its shape: a line through its middle, and a width.
 * Heights are octaves above 1 Hz.
 *
 * @param width in octaves
 * @param isEllipse whether the width falls to 0 at both ends
 * @param profile the strength from 0 at the middle to 1 at an edge
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares two paths, or writes to one.
public record StrokePath(
    double start,
    double end,
    double[] times,
    double[] heights,
    double width,
    boolean isEllipse,
    DoubleUnaryOperator profile,
    double[] levels,
    int harmonics,
    double tilt,
    double attack,
    double release,
    boolean erases,
    int seed) {
  private static final double BAND_OCTAVES = 1.0 / 6;
  private static final double LN2 = StrictMath.log(2);

  /** Returns into how many bands, of at most two semitones, a width in octaves is cut. */
  public static int bandsOf(double width) {
    return (int) Math.max(1, Math.ceil(width / BAND_OCTAVES - 1e-9));
  }

  /** Returns a ratio of frequencies in octaves. */
  public static double octaves(double ratio) {
    return StrictMath.log(ratio) / LN2;
  }

  /** Returns how many oscillators it takes. */
  public int partials() {
    return bandsOf(width) * harmonics;
  }
}
