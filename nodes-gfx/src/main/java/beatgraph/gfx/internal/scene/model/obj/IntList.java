package beatgraph.gfx.internal.scene.model.obj;

import java.util.Arrays;

/** A list of ints that grows. */
final class IntList {
  private int[] values = new int[16];
  private int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  /** Adds a float by its bits. */
  void addFloat(float value) {
    add(Float.floatToRawIntBits(value));
  }

  int get(int index) {
    return values[index];
  }

  float getFloat(int index) {
    return Float.intBitsToFloat(values[index]);
  }

  void setFloat(int index, double value) {
    values[index] = Float.floatToRawIntBits((float) value);
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
