package beatgraph.test;

import beatgraph.core.node.Block;
import beatgraph.core.node.Node;
import beatgraph.core.node.NotesIn;
import beatgraph.core.node.Sound;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A silent instrument that writes down what it is asked to play. */
final class NoteRecorder extends Node implements Sound {
  private final NotesIn notes = notes("notes");
  private final List<PlayedNote> played;
  private final Map<Long, Integer> held = new HashMap<>();

  NoteRecorder(List<PlayedNote> played) {
    this.played = played;
    audioOut("out");
  }

  @Override
  public void render(Block block) {
    for (int i = 0; i < notes.size(); i++) {
      long sample = block.start() + notes.offset(i);
      if (notes.event(i) == NotesIn.Event.ON) {
        held.put(notes.id(i), played.size());
        played.add(new PlayedNote(sample, -1, notes.pitch(i), notes.velocity(i)));
      } else if (notes.event(i) == NotesIn.Event.OFF && held.containsKey(notes.id(i))) {
        int index = held.remove(notes.id(i));
        PlayedNote note = played.get(index);
        played.set(index, new PlayedNote(note.start(), sample, note.pitch(), note.velocity()));
      }
    }
  }
}
