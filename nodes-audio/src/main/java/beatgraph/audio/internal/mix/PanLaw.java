package beatgraph.audio.internal.mix;

import beatgraph.core.math.Maths;

/** The pan law: the centre is full level on both sides, and the far side fades to nothing. */
public final class PanLaw {
  private PanLaw() {}

  /** Returns the left channel's gain, for a pan from -1 to 1 or beyond. */
  public static double left(double pan) {
    return Maths.clamp(1 - pan, 0, 1);
  }

  /** Returns the right channel's gain. */
  public static double right(double pan) {
    return left(-pan);
  }
}
