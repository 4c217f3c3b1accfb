package beatgraph.core.node;

import beatgraph.core.internal.wiring.Panel;

/** The playback time, for a node that declared that it reads it. */
public final class Clock {
  private final Panel panel;

  Clock(Panel panel) {
    this.panel = panel;
  }

  /** Returns the seconds since the demo's start. */
  public double seconds() {
    return panel.moment.seconds();
  }
}
