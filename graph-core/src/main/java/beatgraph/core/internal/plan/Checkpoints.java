package beatgraph.core.internal.plan;

import static java.util.Objects.requireNonNull;

import beatgraph.core.node.Memory;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A plan's state at evenly spaced ticks or blocks, so that a seek replays only a little. The memory
 * is fixed: when it is full, every other checkpoint goes and the spacing doubles.
 */
final class Checkpoints {

  private static final int MOST = 256;
  private static final int FIRST_SPACING = 1024;

  private final Consumer<Memory> state;
  private final StateBuffer buffer = new StateBuffer();
  private ByteBuffer[] slots = {};
  private @Nullable ByteBuffer loopStart;
  private long spacing = FIRST_SPACING;
  private int count;
  private long reserved;

  Checkpoints(Consumer<Memory> state) {
    this.state = state;
  }

  /** Allocates the memory, or more of it. Until then nothing is saved. */
  void reserve(long bytes) {
    if (bytes > reserved) {
      reserved = bytes;
      int size = buffer.sizeOf(state);
      int before = slots.length;
      slots = Arrays.copyOf(slots, (int) Math.max(2, Math.min(MOST, bytes / (size + 1))) & ~1);
      for (int i = before; i < slots.length; i++) {
        slots[i] = ByteBuffer.allocate(size);
      }
    }
  }

  /** Saves the state if this many steps from the start is the next place for a checkpoint. */
  void saveIfDue(long steps) {
    if (steps != (count + 1) * spacing || slots.length == 0) {
      return;
    }
    buffer.save(state, slots[count++]);
    if (count == slots.length) {
      count /= 2;
      spacing *= 2;
      for (int i = 0; i < count; i++) {
        ByteBuffer free = slots[i];
        slots[i] = slots[2 * i + 1];
        slots[2 * i + 1] = free;
      }
    }
  }

  /** Returns the last checkpoint's place that is not past this one; 0, the start, if none is. */
  long latest(long steps) {
    return Math.min(count, steps / spacing) * spacing;
  }

  void restore(long steps) {
    buffer.load(state, slots[(int) (steps / spacing) - 1]);
  }

  /** Saves the state apart from the others, as the start of a loop. */
  void saveLoopStart() {
    loopStart = ByteBuffer.allocate(buffer.sizeOf(state));
    buffer.save(state, loopStart);
  }

  void restoreLoopStart() {
    buffer.load(state, requireNonNull(loopStart));
  }
}
