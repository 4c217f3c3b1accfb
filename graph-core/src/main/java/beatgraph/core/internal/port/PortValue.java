package beatgraph.core.internal.port;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One component of a port's value. An output writes it, and every input that is wired to that
 * output holds the same object.
 */
public final class PortValue {
  private static final long[] NONE = {};

  public double number;
  public @Nullable Object object;

  private final @Nullable NodePorts owner;
  private long[] dirty = NONE;

  /** The readers, as bits of one word of the dirty set. Most values need no second word. */
  private long readers;

  private int word;

  /** Further words and their bits, in turn. */
  private long[] otherWords = NONE;

  private int otherWordsLength;

  /** Creates a constant. */
  public PortValue(double number) {
    this.number = number;
    owner = null;
  }

  PortValue(NodePorts owner) {
    this.owner = owner;
  }

  /** Has each change set this node's bit in a plan's dirty set. */
  public void addReader(long[] dirtyNodes, int node) {
    dirty = dirtyNodes;
    if (readers != 0 && word != node >> 6) {
      if (otherWordsLength == otherWords.length) {
        otherWords = Arrays.copyOf(otherWords, Math.max(2, 2 * otherWordsLength));
      }
      otherWords[otherWordsLength++] = word;
      otherWords[otherWordsLength++] = readers;
      readers = 0;
    }
    word = node >> 6;
    readers |= 1L << node;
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
    markReadersDirty();
  }

  public void setObject(@Nullable Object value) {
    object = value;
    markReadersDirty();
  }

  private void markReadersDirty() {
    if (readers != 0) {
      dirty[word] |= readers;
      for (int i = 0; i < otherWordsLength; i += 2) {
        dirty[(int) otherWords[i]] |= otherWords[i + 1];
      }
    }
  }
}
