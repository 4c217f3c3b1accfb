package beatgraph.audio.internal.notes;

import beatgraph.core.node.Axis;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import java.util.Arrays;
import java.util.List;

/** The entries whose starts are wired. Each plays whenever the demo passes its start. */
final class WiredSchedule implements NoteSchedule {
  private final ScoreNote[] entries;

  /** For each entry, 1 if its start lay ahead when last seen. */
  private final int[] isAhead;

  private int next;

  WiredSchedule(List<ScoreNote> all) {
    entries = all.stream().filter(entry -> !entry.start.isConstant()).toArray(ScoreNote[]::new);
    isAhead = new int[entries.length];
  }

  @Override
  public void enter(Block block) {
    for (int i = 0; i < entries.length; i++) {
      ScoreNote entry = entries[i];
      if (block.start() == 0 || entry.startPosition() >= block.until(entry.start.axis())) {
        isAhead[i] = 1;
      }
    }
  }

  @Override
  public int nextOffset(Block block) {
    int first = NONE;
    for (int i = 0; i < entries.length; i++) {
      Axis axis = entries[i].start.axis();
      double start = entries[i].startPosition();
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
    return entries[next];
  }

  void clear() {
    Arrays.fill(isAhead, 0);
  }

  void keep(Memory memory) {
    memory.keep(isAhead);
  }
}
