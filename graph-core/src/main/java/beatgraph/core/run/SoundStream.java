package beatgraph.core.run;

import beatgraph.core.node.Block;

/** The finished sound of a run, a block at a time. One thread at a time reads it. */
public interface SoundStream {
  /** Returns the sample frames in a second. */
  int sampleRate();

  /**
   * Renders the next frames, neither allocating nor locking. They are finite but not yet clipped.
   *
   * @param interleaved takes left and right in turn; it has room for {@link Block#FRAMES} frames
   * @return the frames written: a block's, fewer at the edge of a range, and 0 once it has ended
   */
  int read(float[] interleaved);
}
