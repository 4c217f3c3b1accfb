package beatgraph.gfx.internal.scene.graph;

/** The cubic through two values with given slopes. */
public final class Hermite {
  private Hermite() {}

  /** Returns its value at x, which runs from 0 to 1. */
  public static double between(double from, double fromSlope, double to, double toSlope, double x) {
    double rise = to - from;
    return from
        + x
            * (fromSlope
                + x * (3 * rise - 2 * fromSlope - toSlope + x * (fromSlope + toSlope - 2 * rise)));
  }
}
