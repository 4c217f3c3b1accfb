package beatgraph.core.node;

import beatgraph.core.internal.wiring.Panel;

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

  /** Returns the length of the node's clip in seconds; infinity outside a clip. */
  public double clipLength() {
    return panel.moment.length();
  }
}
