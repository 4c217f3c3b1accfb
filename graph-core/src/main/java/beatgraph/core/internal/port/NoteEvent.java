package beatgraph.core.internal.port;

/** What happens to a note, as a {@link NoteBuffer} holds it. */
public enum NoteEvent {
  ON,
  OFF,
  BEND
}
