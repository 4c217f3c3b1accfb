package beatgraph.core.run;

import beatgraph.core.internal.plan.SoundHistoryBuffer;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;

/** The sample frames that repeat: from the start up to but excluding the end. */
record LoopRange(long start, long end, int sampleRate) {
  /**
   * Returns the blocks by which a lap lies further on in the histories, clear of the one before.
   */
  long shift(long lap) {
    return lap * ((end - start) / Block.FRAMES + SoundHistoryBuffer.lookbackBlocks(sampleRate) + 2);
  }

  /** Returns the lap that a time falls in, counted as if the demo went straight on. */
  long lapAt(double seconds) {
    return (long) Math.max(0, Maths.wholeCycles((seconds * sampleRate - start) / (end - start)));
  }

  /** Returns the demo's time at such a time. */
  double wrap(double seconds, long lap) {
    return lap == 0
        ? seconds
        : Math.max(
            start / (double) sampleRate, seconds - lap * (end - start) / (double) sampleRate);
  }
}
