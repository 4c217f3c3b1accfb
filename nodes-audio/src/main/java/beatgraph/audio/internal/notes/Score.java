package beatgraph.audio.internal.notes;

import beatgraph.core.graph.Limits;
import beatgraph.core.node.Axis;
import beatgraph.core.node.Block;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NotesOut;
import beatgraph.core.node.Setup;
import beatgraph.core.node.Sound;
import java.util.List;
import java.util.stream.IntStream;

/** Plays a list of notes. A block costs only what starts and ends in it. */
public final class Score extends Node implements Sound {
  /** The capacity for held notes has only two sizes, so that an edit can carry them over. */
  private static final int SHORT_SCORE = 256;

  private final ListIn<ScoreNote> scoreNotes =
      list("notes", ScoreNote::new).help("The notes, in any order. Each is a voice of its own.");
  private final NotesOut notes = notesOut("notes").help("The notes, as they come due.");

  private WiredSchedule wired = new WiredSchedule(List.of());
  private NoteSchedule[] schedules = {};
  private HeldNotes heldForSeconds = new HeldNotes(Axis.SECONDS, 0);
  private HeldNotes heldForBeats = new HeldNotes(Axis.BEATS, 0);
  private long nextId;

  @Override
  public void prepare(Setup setup) {
    List<ScoreNote> all = IntStream.range(0, scoreNotes.size()).mapToObj(scoreNotes::get).toList();
    for (ScoreNote note : all) {
      if (note.length.isConstant() && note.length.amount() < 0) {
        setup.error(note.length, "a note's length cannot be negative");
      }
    }
    wired = new WiredSchedule(all);
    schedules =
        new NoteSchedule[] {
          new FixedSchedule(Axis.SECONDS, all), new FixedSchedule(Axis.BEATS, all), wired
        };
    int room = all.size() <= SHORT_SCORE ? SHORT_SCORE : Limits.VOICES;
    heldForSeconds = new HeldNotes(Axis.SECONDS, room);
    heldForBeats = new HeldNotes(Axis.BEATS, room);
    notes.reserve(2 * Math.min(all.size(), Limits.VOICES));
  }

  @Override
  public void start() {
    wired.clear();
    heldForSeconds.clear();
    heldForBeats.clear();
    nextId = 0;
  }

  @Override
  public void render(Block block) {
    for (NoteSchedule each : schedules) {
      each.enter(block);
    }
    heldForSeconds.enter(block);
    heldForBeats.enter(block);
    int reached = 0;
    while (true) {
      NoteSchedule soonest = wired;
      int offset = NoteSchedule.NONE;
      for (NoteSchedule each : schedules) {
        int next = each.nextOffset(block);
        if (next < offset) {
          offset = next;
          soonest = each;
        }
      }
      if (offset == NoteSchedule.NONE) {
        break;
      }
      heldForSeconds.release(block, reached, offset, notes);
      heldForBeats.release(block, reached, offset, notes);
      play(soonest.take(), block, offset);
      reached = offset;
    }
    heldForSeconds.leave(block, reached, notes);
    heldForBeats.leave(block, reached, notes);
  }

  private void play(ScoreNote note, Block block, int offset) {
    double end = note.endPosition(block, offset);
    if (note.startPosition() < 0 && end <= 0) {
      return; // It was over before the demo began.
    }
    HeldNotes held = note.length.axis() == Axis.SECONDS ? heldForSeconds : heldForBeats;
    held.add(nextId, end, offset, notes);
    notes.on(offset, nextId++, note.pitch.get(), note.velocity.get());
  }

  @Override
  public void keep(Memory memory) {
    nextId = memory.keep(nextId);
    heldForSeconds.keep(memory);
    heldForBeats.keep(memory);
    wired.keep(memory);
  }
}
