package beatgraph.core.node;

import beatgraph.core.internal.wiring.Panel;

/** The music's time, for a node that declared that it reads it. */
public final class BeatClock {
  private final Panel panel;

  BeatClock(Panel panel) {
    this.panel = panel;
  }

  /** Returns the beats since the demo's start; in a clip, since the clip's. */
  public double beats() {
    return panel.moment.beats();
  }

  /** Returns the music time in seconds: the integral of the tempo's scale. */
  public double music() {
    return panel.moment.music();
  }

  /** Returns the tempo now, scaled. */
  public double bpm() {
    return panel.moment.bpm();
  }

  /** Returns the length of a bar. */
  public double beatsPerBar() {
    return panel.moment.beatsPerBar();
  }

  /** Returns the beats since the demo's start even in a clip, to stay in step with the music. */
  public double demoBeats() {
    return panel.moment.demoBeats();
  }
}
