package beatgraph.core.profile;

import beatgraph.core.graph.Position;

/**
 * The seconds that a node has taken so far. An expression is a node of its own, named after its
 * input, such as {@code lead.cutoff}.
 *
 * @param position where it is written
 * @param frames on the thread that runs frames
 * @param sound on the thread that renders the sound
 * @param gpu on the graphics device; nodes that are fused into one shader share its time equally
 */
public record Cost(String id, Position position, double frames, double sound, double gpu) {
  /** Returns the three together. */
  public double total() {
    return frames + sound + gpu;
  }
}
