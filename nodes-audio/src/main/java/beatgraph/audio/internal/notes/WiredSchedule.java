package beatgraph.audio.internal.notes;

import beatgraph.core.node.Axis;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import java.util.Arrays;
import java.util.List;

/** The notes whose starts are wired. Each plays whenever the demo passes its start. */
final class WiredSchedule implements NoteSchedule {
  private final ScoreNote[] scoreNotes;

  /** For each note, 1 if its start was still ahead when last checked. */
  private final int[] isAhead;

  private int next;

  WiredSchedule(List<ScoreNote> all) {
    scoreNotes = all.stream().filter(note -> !note.start.isConstant()).toArray(ScoreNote[]::new);
    isAhead = new int[scoreNotes.length];
  }

  @Override
  public void enter(Block block) {
    for (int i = 0; i < scoreNotes.length; i++) {
      ScoreNote note = scoreNotes[i];
      if (block.start() == 0 || note.startPosition() >= block.until(note.start.axis())) {
        isAhead[i] = 1;
      }
    }
  }

  @Override
  public int nextOffset(Block block) {
    int first = NONE;
    for (int i = 0; i < scoreNotes.length; i++) {
      Axis axis = scoreNotes[i].start.axis();
      double start = scoreNotes[i].startPosition();
      int offset =
          isAhead[i] == 1 && start < block.until(axis) ? block.offsetOf(axis, start) : NONE;
      if (offset < first) {
        first = offset;
        next = i;
      }
    }
    return first;
  }

  @Override
  public ScoreNote take() {
    isAhead[next] = 0;
    return scoreNotes[next];
  }

  void clear() {
    Arrays.fill(isAhead, 0);
  }

  void keep(Memory memory) {
    memory.keep(isAhead);
  }
}
