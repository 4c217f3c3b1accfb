package beatgraph.core.node;

import beatgraph.core.internal.port.NodePorts;

/** The music's time, for a node that declared that it reads it. */
public final class BeatClock {
  private final NodePorts nodePorts;

  BeatClock(NodePorts nodePorts) {
    this.nodePorts = nodePorts;
  }

  /** Returns the beats since the demo's start; in a clip, since the clip's. */
  public double beats() {
    return nodePorts.clock.beats();
  }

  /** Returns the music time in seconds: the integral of the tempo's scale. */
  public double music() {
    return nodePorts.clock.music();
  }

  /** Returns the tempo now, scaled. */
  public double bpm() {
    return nodePorts.clock.bpm();
  }

  /** Returns the length of a bar. */
  public double beatsPerBar() {
    return nodePorts.clock.beatsPerBar();
  }

  /** Returns the beats since the demo's start even in a clip, to stay in step with the music. */
  public double demoBeats() {
    return nodePorts.clock.demoBeats();
  }
}
