package beatgraph.audio.internal.notes;

import beatgraph.core.graph.Limits;
import beatgraph.core.node.Axis;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NotesOut;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Plays a fixed list of notes and pitch bends, once or in a loop. */
final class NoteSequencer {
  static final int CHANNELS = 16;

  /** The capacity for held notes has only two sizes, so that an edit can carry them over. */
  private static final int FEW = 256;

  /** Events beyond this many in a block are skipped, so that they cannot hang the music thread. */
  private static final int MOST_A_BLOCK = 2 * Limits.VOICES;

  private final Axis axis;
  private final SequencedEvent[] events;
  private final double period;
  private final HeldNotes held;
  private final int mostAtOnce;
  private final double[] bends = new double[CHANNELS];
  private long started;

  // Where the last block left off, which saves a search unless the demo has jumped.
  private long next;
  private double reached = Double.NaN;

  /** A note; or, with no end, a bend of a channel's notes by {@code pitch} semitones. */
  record SequencedEvent(
      double start, double end, double pitch, double velocity, double pan, int channel) {
    static SequencedEvent bend(double time, double semitones, int channel) {
      return new SequencedEvent(time, Double.NaN, semitones, 0, 0, channel);
    }

    boolean isBend() {
      return Double.isNaN(end);
    }
  }

  /** Takes events in any order. They repeat after the period, unless that is 0. */
  NoteSequencer(Axis axis, List<SequencedEvent> all, double period) {
    this.axis = axis;
    this.period = period;
    events =
        all.stream()
            .sorted(Comparator.comparingDouble(SequencedEvent::start))
            .toArray(SequencedEvent[]::new);
    double[] ends =
        all.stream()
            .mapToDouble(event -> event.isBend() ? event.start() : event.end())
            .sorted()
            .toArray();
    int most = 0;
    int ended = 0;
    for (int i = 0; i < events.length; i++) {
      while (ended < i && ends[ended] < events[i].start()) {
        ended++;
      }
      most = Math.max(most, i + 1 - ended);
    }
    mostAtOnce = Math.min(most, Limits.VOICES);
    held = new HeldNotes(axis, mostAtOnce <= FEW ? FEW : Limits.VOICES);
  }

  /** Returns how many events one block is likely to have at most. */
  int room() {
    return 8 * mostAtOnce;
  }

  void clear() {
    held.clear();
    Arrays.fill(bends, 0);
    started = 0;
  }

  void render(Block block, NotesOut notes, double transpose, double velocity) {
    double from = block.start() == 0 ? 0 : block.from(axis);
    if (from != reached || block.start() == 0) {
      next = firstFrom(from);
    }
    reached = block.until(axis);
    held.enter(block);
    int offset = 0;
    for (int count = 0; startOf(next) < reached; count++, next++) {
      if (count == MOST_A_BLOCK) {
        next = firstFrom(reached);
        break;
      }
      SequencedEvent event = events[(int) (next % events.length)];
      int due = block.offsetOf(axis, startOf(next));
      held.release(block, offset, due, notes);
      offset = due;
      if (event.isBend()) {
        bends[event.channel()] = event.pitch();
        held.bend(event.channel(), offset, event.pitch(), notes);
      } else {
        long id = started++ * CHANNELS + event.channel();
        held.add(id, placed(event.end(), next), offset, notes);
        notes.on(offset, id, event.pitch() + transpose, event.velocity() * velocity, event.pan());
        if (bends[event.channel()] != 0) {
          notes.bend(offset, id, bends[event.channel()]);
        }
      }
    }
    held.leave(block, offset, notes);
  }

  /** Event numbers keep counting through the repeats. */
  private double startOf(long number) {
    if (number >= events.length && (period == 0 || events.length == 0)) {
      return Double.POSITIVE_INFINITY;
    }
    return placed(events[(int) (number % events.length)].start(), number);
  }

  private double placed(double position, long number) {
    long lap = number / events.length;
    return ScoreNote.rounded((double) lap * period + position);
  }

  private long firstFrom(double position) {
    long low = 0;
    long high = events.length * (period == 0 ? 1 : (long) (position / period) + 2);
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (startOf(middle) < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  void keep(Memory memory) {
    held.keep(memory);
    memory.keep(bends);
    started = memory.keep(started);
  }
}
