package beatgraph.core.node;

/**
 * A node that remembers. Its state steps on a fixed tick and never on frames, so its values are the
 * same at any frame rate and after any seek.
 */
public interface Stateful {
  /** The ticks in a second. Frames at 24, 30, 48, 60, 120 and 144 a second all fall on ticks. */
  int TICKS_PER_SECOND = 720;

  /** Sets all state and outputs afresh, in place of the tick at time 0. Inputs can be read. */
  void start();

  /** Moves on by one tick of this length. The inputs hold their values at its end. */
  void tick(double seconds);

  /**
   * Returns false if, with the inputs that it was prepared with, the node has nothing to remember.
   * It then only updates, and a seek does not replay it.
   */
  default boolean needsTicks() {
    return true;
  }

  /** Passes each field that holds state through the memory. Outputs are kept without this. */
  default void keep(Memory memory) {}
}
