package beatgraph.core.node;

import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.NoteBuffer;

/** The note events of the current block, in the order of their offsets. */
public final class NotesIn extends Input<NotesIn> {
  /** What happens to a note. Later versions may add to these; skip what you don't know. */
  public enum Event {
    /** It starts. */
    ON,
    /** It is released. */
    OFF,
    /** Its pitch is bent. */
    BEND
  }

  private static final NoteBuffer NONE = new NoteBuffer();

  NotesIn(InputBinding binding) {
    super(binding);
  }

  /** Returns the number of events in this block. */
  public int size() {
    return buffer().size;
  }

  /**
   * Returns whether an edit has just replaced or restarted a source of the node's notes. The notes
   * that are held will then get no {@link Event#OFF}, so release them before this block's events.
   */
  public boolean isCutOff() {
    return binding.owner.lostNoteSource;
  }

  /** Returns what an event does. */
  public Event event(int index) {
    return switch (buffer().events[index]) {
      case ON -> Event.ON;
      case OFF -> Event.OFF;
      case BEND -> Event.BEND;
    };
  }

  /** Returns an event's sample frame within the block. */
  public int offset(int index) {
    return buffer().offsets[index];
  }

  /** Returns the number that ties a note's events together. */
  public long id(int index) {
    return buffer().ids[index];
  }

  /** Returns a starting note's MIDI number, or the semitones by which a note is now bent. */
  public double pitch(int index) {
    return buffer().pitches[index];
  }

  /** Returns a starting note's velocity, from 0 to 1. */
  public double velocity(int index) {
    return buffer().velocities[index];
  }

  /** Returns a starting note's pan, from -1 to 1, which adds to the instrument's pan. */
  public double pan(int index) {
    return buffer().pans[index];
  }

  private NoteBuffer buffer() {
    return binding.first.object instanceof NoteBuffer wired ? wired : NONE;
  }
}
