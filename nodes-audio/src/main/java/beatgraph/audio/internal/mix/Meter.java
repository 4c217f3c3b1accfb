package beatgraph.audio.internal.mix;

import beatgraph.core.node.HeardIn;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.NumberOut;

/** Measures the level of the sound being heard. */
public final class Meter extends Node {
  private final HeardIn in = heard("in").required().help("The audio to measure.");
  private final NumberIn window =
      number("window", 0.05)
          .unit("s")
          .range(0, HeardIn.REACH)
          .help("How far back it listens. A window longer than a frame misses no peak.");
  private final NumberOut peak = numberOut("peak").help("The greatest magnitude on either side.");
  private final NumberOut rms = numberOut("rms").help("The root mean square of both sides.");

  @Override
  public void update() {
    peak.set(in.peak(window.get()));
    rms.set(in.rms(window.get()));
  }
}
