package beatgraph.audio.internal.notes;

import beatgraph.core.node.Axis;
import beatgraph.core.node.Block;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The notes whose starts are constants on one axis, in order. It has no state to save. */
final class FixedSchedule implements NoteSchedule {
  private final Axis axis;
  private final ScoreNote[] scoreNotes;
  private final double[] starts;

  /** Where the last block left off, which saves a search unless the demo has jumped. */
  private int next;

  private double until;

  FixedSchedule(Axis axis, List<ScoreNote> all) {
    this.axis = axis;
    scoreNotes =
        all.stream()
            .filter(note -> note.start.isConstant() && note.start.axis() == axis)
            .sorted(Comparator.comparingDouble(ScoreNote::startPosition))
            .toArray(ScoreNote[]::new);
    starts = Arrays.stream(scoreNotes).mapToDouble(ScoreNote::startPosition).toArray();
  }

  @Override
  public void enter(Block block) {
    if (starts.length == 0) {
      return;
    }
    double from = block.start() == 0 ? Double.NEGATIVE_INFINITY : block.from(axis);
    if (from != until) {
      next = firstFrom(from);
    }
    until = block.until(axis);
  }

  @Override
  public int nextOffset(Block block) {
    return next < starts.length && starts[next] < until ? block.offsetOf(axis, starts[next]) : NONE;
  }

  @Override
  public ScoreNote take() {
    return scoreNotes[next++];
  }

  private int firstFrom(double position) {
    int low = 0;
    int high = starts.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (starts[middle] < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
