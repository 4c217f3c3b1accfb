package beatgraph.core.node;

import beatgraph.core.internal.wiring.Panel;
import beatgraph.core.math.Maths;

/** The playback time, for a node that declared that it reads it. */
public final class Clock {
  private final Panel panel;

  Clock(Panel panel) {
    this.panel = panel;
  }

  /** Returns the seconds since the demo's start; in a clip, since the clip's. */
  public double seconds() {
    return panel.moment.seconds();
  }

  /** Returns whether the node is written in a timeline's clip. */
  public boolean isInClip() {
    return Double.isFinite(panel.moment.length());
  }

  /** Returns how far its clip has played, from 0 to 1; 0 outside a clip. */
  public double progress() {
    double length = panel.moment.length();
    return length > 0 ? Maths.clamp(seconds() / length, 0, 1) : 0;
  }
}
