package beatgraph.audio.internal.notes;

import beatgraph.core.node.Axis;
import beatgraph.core.node.Block;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NotesOut;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Sound;
import java.util.List;

/** A node that plays the notes in a file. */
abstract class FileNotes extends Node implements Sound {
  final FileIn file;

  private final NumberIn transpose;
  private final NumberIn velocity;
  private final NotesOut notes = notesOut("notes").help("The notes, as they come due.");
  private NoteSequencer sequencer = new NoteSequencer(Axis.BEATS, List.of(), 0);

  FileNotes(String help) {
    file = file("file").required().help(help);
    transpose =
        number("transpose", 0).unit("semitones").usually(-24, 24).help("Is added to each pitch.");
    velocity = number("velocity", 1).range(0, 1).help("Scales each note's velocity.");
  }

  final void play(NoteSequencer chosen) {
    sequencer = chosen;
    notes.reserve(chosen.room());
  }

  @Override
  public final void start() {
    sequencer.clear();
  }

  @Override
  public final void render(Block block) {
    sequencer.render(block, notes, transpose.get(), velocity.get());
  }

  @Override
  public final void keep(Memory memory) {
    sequencer.keep(memory);
  }
}
