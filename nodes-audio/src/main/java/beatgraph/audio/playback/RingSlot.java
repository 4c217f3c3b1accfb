package beatgraph.audio.playback;

import beatgraph.core.node.Block;
import beatgraph.core.run.SoundStream;

/** One preallocated block of the ring. */
final class RingSlot {
  final float[] samples = new float[2 * Block.FRAMES];
  int frames;

  /** The greatest magnitude before clipping. */
  float peak;

  int clipped;

  /** Renders the stream's next frames and clips them, which is done nowhere else. */
  void fill(SoundStream stream) {
    frames = stream.read(samples);
    int peakBits = 0;
    for (int i = 0; i < 2 * frames; i++) {
      // Magnitudes sort as their bits do, and integers compare faster than floats.
      peakBits = Math.max(peakBits, Float.floatToRawIntBits(samples[i]) & Integer.MAX_VALUE);
    }
    peak = Float.intBitsToFloat(peakBits);
    clipped = 0;
    for (int i = 0; peak > 1 && i < 2 * frames; i++) {
      if (Math.abs(samples[i]) > 1) {
        samples[i] = Math.signum(samples[i]);
        clipped++;
      }
    }
  }
}
