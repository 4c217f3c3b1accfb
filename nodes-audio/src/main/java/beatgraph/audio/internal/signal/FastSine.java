package beatgraph.audio.internal.signal;

import beatgraph.core.math.Maths;

/** A quick sine for use at every sample, within a millionth of the true one. */
public final class FastSine {
  private static final int SIZE = 4096;
  private static final float[] TABLE = new float[SIZE + 2];

  static {
    for (int i = 0; i < TABLE.length; i++) {
      TABLE[i] = (float) Maths.sinTurns((double) i / SIZE);
    }
  }

  private FastSine() {}

  public static double ofTurns(double turns) {
    double place = Maths.fract(turns) * SIZE;
    int before = (int) place;
    return TABLE[before] + (TABLE[before + 1] - TABLE[before]) * (place - before);
  }
}
