package beatgraph.audio.internal.mix;

import beatgraph.core.node.Block;

/** Gains that ramp linearly across a block, from the last block's value to this one's. */
public final class GainRamp {
  private static final float SHARE = 1f / Block.FRAMES;

  private GainRamp() {}

  /** Returns how far along a ramp is at a sample; it arrives at the block's last. */
  public static float progress(int offset) {
    return (offset + 1) * SHARE;
  }

  /** Multiplies a block by a gain. */
  public static void scale(float[] samples, double from, double to) {
    float gain = (float) to;
    float change = (float) (to - from);
    if (change != 0) {
      for (int i = 0; i < Block.FRAMES; i++) {
        samples[i] *= gain - change * (1 - progress(i));
      }
    } else if (gain != 1) {
      for (int i = 0; i < Block.FRAMES; i++) {
        samples[i] *= gain;
      }
    }
  }

  /** Crossfades from another block into this one, in place. */
  public static void crossfade(float[] from, float[] samples) {
    for (int i = 0; i < Block.FRAMES; i++) {
      samples[i] += (from[i] - samples[i]) * (1 - progress(i));
    }
  }

  /** Adds a block, multiplied by a gain, to a sum. */
  public static void add(float[] samples, double from, double to, float[] sum) {
    float gain = (float) to;
    float change = (float) (to - from);
    if (change != 0) {
      for (int i = 0; i < Block.FRAMES; i++) {
        sum[i] += samples[i] * (gain - change * (1 - progress(i)));
      }
    } else if (gain != 0) {
      for (int i = 0; i < Block.FRAMES; i++) {
        sum[i] += samples[i] * gain;
      }
    }
  }
}
