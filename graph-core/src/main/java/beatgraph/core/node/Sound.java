package beatgraph.core.node;

/**
 * A node that makes audio or notes, a block at a time, on the music thread. Those are its only
 * kinds of output. Its other inputs hold their values at the start of the block.
 */
public interface Sound {
  /** Sets all state afresh: at time 0, and after the node has put out a NaN or an infinity. */
  default void start() {}

  /** Fills every sample of the audio outputs, and adds this block's events to the notes outputs. */
  void render(Block block);

  /** Passes each field that holds state through the memory. */
  default void keep(Memory memory) {}
}
