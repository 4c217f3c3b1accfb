package beatgraph.audio.internal.voice;

import beatgraph.core.node.Memory;

/** One sounding note of an {@link Instrument}. */
public abstract class Voice {
  long id;
  long number;
  double pan;
  boolean isHeld;
  boolean isSounding;

  /** The samples left of the fade that ends a stolen note; 0 if it is not stolen. */
  int fading;

  double pitch;
  double bend;
  double velocity;

  protected Voice() {}

  /** Sets all state afresh for a note. The number counts the notes, for seeding noise. */
  protected abstract void start(long number);

  /**
   * Writes the samples between two offsets, at full velocity and in the centre.
   *
   * @return whether any sound is still to come
   */
  protected abstract boolean render(float[] left, float[] right, int from, int until);

  protected abstract void keep(Memory memory);

  /** Returns whether this note, as it starts, cuts off another. */
  protected boolean chokes(Voice other) {
    return false;
  }

  /** Returns the note's pitch now, with its bend. */
  protected final double pitch() {
    return pitch + bend;
  }

  protected final double velocity() {
    return velocity;
  }

  protected final boolean isHeld() {
    return isHeld;
  }

  final void keepAll(Memory memory) {
    id = memory.keep(id);
    number = memory.keep(number);
    pan = memory.keep(pan);
    isHeld = memory.keep(isHeld);
    isSounding = memory.keep(isSounding);
    fading = memory.keep(fading);
    pitch = memory.keep(pitch);
    bend = memory.keep(bend);
    velocity = memory.keep(velocity);
    keep(memory);
  }
}
