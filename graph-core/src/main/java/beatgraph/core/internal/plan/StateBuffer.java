package beatgraph.core.internal.plan;

import beatgraph.core.node.Memory;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** A {@link Memory} over a byte buffer. */
final class StateBuffer implements Memory {
  private ByteBuffer bytes = ByteBuffer.allocate(0);
  private Access mode = Access.MEASURE;
  private int measured;

  private enum Access {
    MEASURE,
    SAVE,
    LOAD
  }

  boolean isMeasuring() {
    return mode == Access.MEASURE;
  }

  boolean isLoading() {
    return mode == Access.LOAD;
  }

  int sizeOf(Consumer<Memory> state) {
    mode = Access.MEASURE;
    measured = 0;
    state.accept(this);
    return measured;
  }

  void save(Consumer<Memory> state, ByteBuffer to) {
    mode = Access.SAVE;
    bytes = to.clear();
    state.accept(this);
  }

  void load(Consumer<Memory> state, ByteBuffer from) {
    mode = Access.LOAD;
    bytes = from.clear();
    state.accept(this);
  }

  /** Copies one state to another, if they have the same size, and returns whether they do. */
  boolean copy(Consumer<Memory> from, Consumer<Memory> to) {
    int size = sizeOf(from);
    if (size != sizeOf(to)) {
      return false;
    }
    ByteBuffer between = ByteBuffer.allocate(size);
    save(from, between);
    load(to, between);
    return true;
  }

  @Override
  public long keep(long value) {
    if (mode == Access.LOAD) {
      return bytes.getLong();
    } else if (mode == Access.SAVE) {
      bytes.putLong(value);
    }
    measured += Long.BYTES;
    return value;
  }

  @Override
  public int keep(int value) {
    if (mode == Access.LOAD) {
      return bytes.getInt();
    } else if (mode == Access.SAVE) {
      bytes.putInt(value);
    }
    measured += Integer.BYTES;
    return value;
  }

  @Override
  public double keep(double value) {
    return Double.longBitsToDouble(keep(Double.doubleToRawLongBits(value)));
  }

  @Override
  public float keep(float value) {
    return Float.intBitsToFloat(keep(Float.floatToRawIntBits(value)));
  }

  @Override
  public boolean keep(boolean value) {
    return keep(value ? 1 : 0) != 0;
  }

  @Override
  public void keep(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = keep(values[i]);
    }
  }

  @Override
  public void keep(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = keep(values[i]);
    }
  }

  @Override
  public void keep(long[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = keep(values[i]);
    }
  }

  @Override
  public void keep(int[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = keep(values[i]);
    }
  }
}
