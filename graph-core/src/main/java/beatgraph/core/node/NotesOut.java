package beatgraph.core.node;

import beatgraph.core.internal.port.NoteBuffer;
import beatgraph.core.internal.port.NoteEvent;
import beatgraph.core.internal.port.OutputBinding;

/**
 * A notes output. It is empty at the start of each block. Events may be added in any order; those
 * at one offset stay in the order given.
 */
public final class NotesOut extends Output<NotesOut> {
  private final NoteBuffer buffer = new NoteBuffer();

  NotesOut(OutputBinding binding) {
    super(binding);
    binding.values[0].object = buffer;
  }

  /**
   * Makes room, in {@link Node#prepare}, for this many events in one block. More would allocate.
   */
  public void reserve(int events) {
    buffer.reserve(events);
  }

  /**
   * Starts a note.
   *
   * @param offset the sample frame within the block
   * @param id a number that no other held note of this output has
   */
  public void on(int offset, long id, double pitch, double velocity) {
    on(offset, id, pitch, velocity, 0);
  }

  /** Starts a note with a pan of its own, from left, -1, to right, 1. */
  public void on(int offset, long id, double pitch, double velocity, double pan) {
    buffer.add(NoteEvent.ON, offset, id, pitch, velocity, pan);
  }

  /** Bends a held note to this many semitones above the pitch that it started with. */
  public void bend(int offset, long id, double semitones) {
    buffer.add(NoteEvent.BEND, offset, id, semitones, 0, 0);
  }

  /** Releases the note that was started with this id. */
  public void off(int offset, long id) {
    buffer.add(NoteEvent.OFF, offset, id, 0, 0, 0);
  }
}
