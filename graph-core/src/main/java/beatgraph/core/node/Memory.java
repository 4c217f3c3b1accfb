package beatgraph.core.node;

/**
 * Saves or restores a node's state, for a seek, a loop or a reload. One method serves both ways:
 *
 * <pre>{@code
 * public void keep(Memory memory) {
 *   velocity = memory.keep(velocity);
 *   memory.keep(samples);
 * }
 * }</pre>
 *
 * <p>A node passes the same fields, with the same lengths, every time.
 */
public interface Memory {
  /** Returns the value to go on with. */
  double keep(double value);

  /** Returns the value to go on with. */
  float keep(float value);

  /** Returns the value to go on with. */
  long keep(long value);

  /** Returns the value to go on with. */
  int keep(int value);

  /** Returns the value to go on with. */
  boolean keep(boolean value);

  /** Saves the array, or restores it in place. */
  void keep(double[] values);

  /** Saves the array, or restores it in place. */
  void keep(float[] values);

  /** Saves the array, or restores it in place. */
  void keep(long[] values);

  /** Saves the array, or restores it in place. */
  void keep(int[] values);
}
