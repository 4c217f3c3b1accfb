package beatgraph.audio.internal.sample;

import beatgraph.core.node.Memory;

/** One note's way through a sound. */
interface Playhead {
  /** Readies it for a new note. */
  default void rewind() {}

  /**
   * Writes the samples between two offsets.
   *
   * @param position the sound's sample frame at the first of them
   * @param speed the sound's frames for each of them
   * @return whether any of the sound is still to come
   */
  boolean play(float[] left, float[] right, int from, int until, double position, double speed);

  default void keep(Memory memory) {}
}
