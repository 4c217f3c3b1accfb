package beatgraph.core.node;

import beatgraph.core.internal.port.NodePorts;
import beatgraph.core.math.Maths;

/** The playback time, for a node that declared that it reads it. */
public final class Clock {
  private final NodePorts nodePorts;

  Clock(NodePorts nodePorts) {
    this.nodePorts = nodePorts;
  }

  /** Returns the seconds since the demo's start; in a clip, since the clip's. */
  public double seconds() {
    return nodePorts.clock.seconds();
  }

  /** Returns whether the node is written in a timeline's clip. */
  public boolean isInClip() {
    return Double.isFinite(nodePorts.clock.length());
  }

  /** Returns how far its clip has played, from 0 to 1; 0 outside a clip. */
  public double progress() {
    double length = nodePorts.clock.length();
    return length > 0 ? Maths.clamp(seconds() / length, 0, 1) : 0;
  }
}
