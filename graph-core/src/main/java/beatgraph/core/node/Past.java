package beatgraph.core.node;

import beatgraph.core.internal.wiring.Panel;
import org.jspecify.annotations.Nullable;

/** The way back to a node's earlier frames, for a picture that feeds on its own last one. */
public final class Past {
  private final Panel panel;

  Past(Panel panel) {
    this.panel = panel;
  }

  /** Returns the frames in a second. */
  public double fps() {
    return panel.moment.frames().fps();
  }

  /** Returns the number of the frame at or before now, counted from the demo's start. */
  public long frame() {
    return (long) Math.floor(position() + 1e-5);
  }

  /** Returns the number of the node's first frame: that of its clip, or 0. */
  public long firstFrame() {
    return Math.max(0, (long) Math.ceil((panel.moment.origin() - 1e-9) * fps()));
  }

  /** Returns whether now is exactly on a frame, as in an export, and not where a loudspeaker is. */
  public boolean isOnFrame() {
    return position() - (double) frame() < 1e-5;
  }

  /** Returns a number that changes at each seek or loop. */
  public long jumps() {
    return panel.moment.jumps();
  }

  /**
   * Returns the picture of the node with this id at a frame. It comes from a second run of the
   * graph, and holds until the next call.
   */
  public @Nullable Picture replay(String id, long frame) {
    return panel.moment.frames().replay(id, frame);
  }

  private double position() {
    return panel.moment.demoSeconds() * fps();
  }
}
