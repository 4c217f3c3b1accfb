package beatgraph.core.internal.port;

import java.util.Arrays;

/** One block of a stereo signal. */
public final class AudioBuffer {
  /** The sample frames in a block. */
  public static final int FRAMES = 64;

  private static final int EXPONENT = 0x7f800000;
  private static final int EXPONENT_STEP = 0x00800000;

  public final float[] left = new float[FRAMES];
  public final float[] right = new float[FRAMES];

  public void silence() {
    Arrays.fill(left, 0);
    Arrays.fill(right, 0);
  }

  public boolean isFinite() {
    // Only an exponent of all ones, which marks NaN and infinity, carries into the sign bit.
    int carries = 0;
    for (int i = 0; i < FRAMES; i++) {
      carries |= (Float.floatToRawIntBits(left[i]) & EXPONENT) + EXPONENT_STEP;
      carries |= (Float.floatToRawIntBits(right[i]) & EXPONENT) + EXPONENT_STEP;
    }
    return carries >= 0;
  }
}
