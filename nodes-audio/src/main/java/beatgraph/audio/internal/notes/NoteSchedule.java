package beatgraph.audio.internal.notes;

import beatgraph.core.node.Block;

/** The notes of a score, handed out as they come due. */
interface NoteSchedule {
  /** The offset that means no further note in this block. */
  int NONE = Block.FRAMES;

  /** Moves to a block, which need not follow the last. */
  void enter(Block block);

  /** Returns the offset of the block's next note, or {@link #NONE}. */
  int nextOffset(Block block);

  /** Hands out the note that {@link #nextOffset} has just found. */
  ScoreNote take();
}
