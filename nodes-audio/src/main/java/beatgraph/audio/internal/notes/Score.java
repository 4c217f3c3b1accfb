package beatgraph.audio.internal.notes;

import beatgraph.core.node.Axis;
import beatgraph.core.node.Block;
import java.util.stream.IntStream;
import beatgraph.core.graph.Limits;
import java.util.List;
import beatgraph.core.node.ListIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NotesOut;
import beatgraph.core.node.Setup;
import beatgraph.core.node.Sound;

/** Plays a list of notes. A block costs only what starts and ends in it. */
public final class Score extends Node implements Sound {
  /** The room for held notes comes in two sizes, so that an edit can hand them over. */
  private static final int SHORT_SCORE = 256;

  private final ListIn<Entry> entries =
      list("notes", Entry::new).help("The notes, in any order. Each is a voice of its own.");
  private final NotesOut notes = notesOut("notes").help("The notes, as they come due.");

  private WiredCues wired = new WiredCues(List.of());
  private Cues[] cues = {};
  private HeldNotes heldForSeconds = new HeldNotes(Axis.SECONDS, 0);
  private HeldNotes heldForBeats = new HeldNotes(Axis.BEATS, 0);
  private long nextId;

  @Override
  public void prepare(Setup setup) {
    List<Entry> all = IntStream.range(0, entries.size()).mapToObj(entries::get).toList();
    for (Entry entry : all) {
      if (entry.length.isConstant() && entry.length.amount() < 0) {
        setup.error(entry.length, "a note's length cannot be negative");
      }
    }
    wired = new WiredCues(all);
    cues = new Cues[] {new FixedCues(Axis.SECONDS, all), new FixedCues(Axis.BEATS, all), wired};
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
    for (Cues each : cues) {
      each.enter(block);
    }
    int reached = 0;
    while (true) {
      Cues soonest = wired;
      int offset = Cues.NONE;
      for (Cues each : cues) {
        int next = each.nextOffset(block);
        if (next < offset) {
          offset = next;
          soonest = each;
        }
      }
      int last = Math.min(offset, Block.FRAMES - 1);
      heldForSeconds.release(block, reached, last, notes);
      heldForBeats.release(block, reached, last, notes);
      if (offset == Cues.NONE) {
        return;
      }
      play(soonest.take(), block, offset);
      reached = offset;
    }
  }

  private void play(Entry entry, Block block, int offset) {
    double end = entry.endPosition(block, offset);
    if (entry.startPosition() < 0 && end <= 0) {
      return; // It was over before the demo began.
    }
    HeldNotes held = entry.length.axis() == Axis.SECONDS ? heldForSeconds : heldForBeats;
    held.add(nextId, end, offset, notes);
    notes.on(offset, nextId++, entry.pitch.get(), entry.velocity.get());
  }

  @Override
  public void keep(Memory memory) {
    nextId = memory.keep(nextId);
    heldForSeconds.keep(memory);
    heldForBeats.keep(memory);
    wired.keep(memory);
  }
}
