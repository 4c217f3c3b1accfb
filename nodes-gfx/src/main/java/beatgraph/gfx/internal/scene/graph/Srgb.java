package beatgraph.gfx.internal.scene.graph;

import beatgraph.core.math.Maths;

/** The transfer function of sRGB. */
public final class Srgb {
  private Srgb() {}

  /** Decodes an sRGB value to linear light. */
  public static double toLinear(double value) {
    if (value <= 0.04045) {
      return Math.max(value, 0) / 12.92;
    }
    return value == 1 ? 1 : Maths.pow((value + 0.055) / 1.055, 2.4);
  }
}
