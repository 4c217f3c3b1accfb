package beatgraph.audio.internal.notes;

import beatgraph.core.node.Block;

/** Entries of a score, handed out as they come due. */
interface NoteSchedule {
  /** The offset that stands for no further entry in this block. */
  int NONE = Block.FRAMES;

  /** Moves to a block, which need not follow the last. */
  void enter(Block block);

  /** Returns the offset of the block's next entry, or {@link #NONE}. */
  int nextOffset(Block block);

  /** Hands out the entry that {@link #nextOffset} has just found. */
  ScoreNote take();
}
