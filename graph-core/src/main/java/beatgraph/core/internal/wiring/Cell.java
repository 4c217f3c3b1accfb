package beatgraph.core.internal.wiring;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One value. An output writes it, and every input that is wired to that output holds the same cell.
 */
public final class Cell {
  private static final int[] NOBODY = {};
  private static final long[] NO_PLAN = {};

  public double number;
  public @Nullable Object object;

  private final @Nullable Panel owner;
  private long[] dirty = NO_PLAN;
  private int[] readers = NOBODY;
  private int readerCount;

  /** Creates a constant. */
  public Cell(double number) {
    this.number = number;
    owner = null;
  }

  Cell(Panel owner) {
    this.owner = owner;
  }

  /** Has each change set this step's bit in a plan's dirty set. */
  public void addReader(long[] dirtySteps, int step) {
    dirty = dirtySteps;
    if (readerCount > 0 && readers[readerCount - 1] == step) {
      return;
    }
    if (readerCount == readers.length) {
      readers = Arrays.copyOf(readers, Math.max(1, 2 * readerCount));
    }
    readers[readerCount++] = step;
  }

  public void set(double value) {
    if (value == number) {
      return;
    }
    if (Double.isFinite(value)) {
      number = value + 0.0; // No negative zero: the comparison above could not tell it from zero.
    } else {
      number = 0;
      requireNonNull(owner).gaveNonNumber = true;
    }
    wakeReaders();
  }

  public void setObject(@Nullable Object value) {
    object = value;
    wakeReaders();
  }

  private void wakeReaders() {
    for (int i = 0; i < readerCount; i++) {
      dirty[readers[i] >> 6] |= 1L << readers[i];
    }
  }
}
