package beatgraph.core.node;

import beatgraph.core.internal.port.NodePorts;
import org.jspecify.annotations.Nullable;

/** Gives access to a node's earlier frames, for a picture that reads its own last frame. */
public final class Past {
  private static final double AFTER_A_SEEK = 0.25;

  private final NodePorts nodePorts;

  Past(NodePorts nodePorts) {
    this.nodePorts = nodePorts;
  }

  /** Returns the frames in a second. */
  public double fps() {
    return nodePorts.clock.replay().fps();
  }

  /** Returns the number of the frame at or before now, counted from the demo's start. */
  public long frame() {
    return (long) Math.floor(position() + 1e-5);
  }

  /** Returns the number of the node's first frame: that of its clip, or 0. */
  public long firstFrame() {
    return Math.max(0, (long) Math.ceil((nodePorts.clock.origin() - 1e-9) * fps()));
  }

  /**
   * Returns whether frames that were not drawn should be made up for: in an export, whose times are
   * exactly on frames, and just after a seek. A live run that made up for the frames it drops would
   * never catch up.
   */
  public boolean wantsReplay() {
    return position() - (double) frame() < 1e-5 || nodePorts.clock.sinceSeek() < AFTER_A_SEEK;
  }

  /**
   * Returns the picture of the node with this id at a frame. It comes from a second run of the
   * graph, and holds until the next call.
   */
  public @Nullable Picture replay(String id, long frame) {
    return (Picture) nodePorts.clock.replay().pictureAt(id, frame);
  }

  private double position() {
    return nodePorts.clock.demoSeconds() * fps();
  }
}
