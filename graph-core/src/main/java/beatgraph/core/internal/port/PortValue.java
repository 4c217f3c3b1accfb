package beatgraph.core.internal.port;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One value. An output writes it, and every input that is wired to that output holds the same cell.
 */
public final class PortValue {
  private static final long[] NONE = {};

  public double number;
  public @Nullable Object object;

  private final @Nullable NodePorts owner;
  private long[] dirty = NONE;

  /** The readers, as bits of one word of the dirty set. Most cells need no second word. */
  private long readers;

  private int word;

  /** Further words and their bits, in turn. */
  private long[] more = NONE;

  private int moreCount;

  /** Creates a constant. */
  public PortValue(double number) {
    this.number = number;
    owner = null;
  }

  PortValue(NodePorts owner) {
    this.owner = owner;
  }

  /** Has each change set this step's bit in a plan's dirty set. */
  public void addReader(long[] dirtySteps, int step) {
    dirty = dirtySteps;
    if (readers != 0 && word != step >> 6) {
      if (moreCount == more.length) {
        more = Arrays.copyOf(more, Math.max(2, 2 * moreCount));
      }
      more[moreCount++] = word;
      more[moreCount++] = readers;
      readers = 0;
    }
    word = step >> 6;
    readers |= 1L << step;
  }

  public void set(double value) {
    if (value == number) {
      return;
    }
    if (Double.isFinite(value)) {
      number = value + 0.0; // No negative zero: the comparison above could not tell it from zero.
    } else {
      number = 0;
      requireNonNull(owner).wroteNonFinite = true;
    }
    wakeReaders();
  }

  public void setObject(@Nullable Object value) {
    object = value;
    wakeReaders();
  }

  private void wakeReaders() {
    if (readers != 0) {
      dirty[word] |= readers;
      for (int i = 0; i < moreCount; i += 2) {
        dirty[(int) more[i]] |= more[i + 1];
      }
    }
  }
}
