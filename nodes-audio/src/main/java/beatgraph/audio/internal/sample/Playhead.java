package beatgraph.audio.internal.sample;

import beatgraph.core.node.Memory;

/** Reads a sound for one note, at any position and speed. */
interface Playhead {
  /** Readies it for a new note. */
  default void rewind() {}

  /**
   * Writes the samples between two offsets.
   *
   * @param position the sound's sample frame at the first offset
   * @param speed the sound's frames for each output sample
   * @return whether any of the sound is still to come
   */
  boolean play(float[] left, float[] right, int from, int until, double position, double speed);

  default void keep(Memory memory) {}
}
