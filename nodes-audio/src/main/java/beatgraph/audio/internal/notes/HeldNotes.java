package beatgraph.audio.internal.notes;

import beatgraph.core.node.Axis;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NotesOut;

/** The notes that have started and not yet ended on one axis, in a min-heap by their ends. */
final class HeldNotes {
  private final Axis axis;
  private final double[] ends;
  private final long[] ids;
  private int size;
  private double reached;

  HeldNotes(Axis axis, int capacity) {
    this.axis = axis;
    ends = new double[capacity];
    ids = new long[capacity];
  }

  /**
   * Moves to a block. If an edit of the tempo has moved the beat, notes keep what they had left.
   */
  void enter(Block block) {
    double shift = size == 0 ? 0 : block.from(axis) - reached;
    for (int i = 0; shift != 0 && i < size; i++) {
      ends[i] += shift;
    }
  }

  /** Releases the rest of the block's notes, none earlier than an offset. */
  void leave(Block block, int first, NotesOut notes) {
    release(block, first, Block.FRAMES - 1, notes);
    reached = size == 0 ? 0 : block.until(axis);
  }

  /**
   * Holds a note that starts at an offset. If the heap is full, the next note to end is released.
   */
  void add(long id, double end, int offset, NotesOut notes) {
    if (size == ids.length) {
      notes.off(offset, removeFirst());
    }
    int at = size++;
    for (; at > 0 && ends[(at - 1) / 2] > end; at = (at - 1) / 2) {
      put(at, ids[(at - 1) / 2], ends[(at - 1) / 2]);
    }
    put(at, id, end);
  }

  /** Releases the notes that end at or before {@code last}, but none earlier than {@code first}. */
  void release(Block block, int first, int last, NotesOut notes) {
    if (size > 0) {
      double until = block.position(axis, last + 0.5);
      while (size > 0 && ends[0] < until) {
        int offset = Math.max(first, block.offsetOf(axis, ends[0]));
        notes.off(offset, removeFirst());
      }
    }
  }

  /** Bends the notes of a channel, which a {@link NoteSequencer} keeps in their ids. */
  void bend(int channel, int offset, double semitones, NotesOut notes) {
    for (int i = 0; i < size; i++) {
      if (ids[i] % NoteSequencer.CHANNELS == channel) {
        notes.bend(offset, ids[i], semitones);
      }
    }
  }

  private long removeFirst() {
    long first = ids[0];
    size--;
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      int sooner = child + 1 < size && ends[child + 1] < ends[child] ? child + 1 : child;
      if (ends[sooner] >= ends[size]) {
        break;
      }
      put(at, ids[sooner], ends[sooner]);
      at = sooner;
    }
    put(at, ids[size], ends[size]);
    return first;
  }

  private void put(int at, long id, double end) {
    ids[at] = id;
    ends[at] = end;
  }

  void clear() {
    size = 0;
  }

  void keep(Memory memory) {
    size = memory.keep(size);
    reached = memory.keep(reached);
    memory.keep(ends);
    memory.keep(ids);
  }
}
