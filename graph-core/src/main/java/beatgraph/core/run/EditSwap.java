package beatgraph.core.run;

import java.util.Objects;

/** Swaps the engine of an edited graph in for the one that is playing. */
record EditSwap(PreparedEngine old, PreparedEngine next) {
  /** Returns whether the sound can go on. A new end, loop or sample rate needs a seek instead. */
  boolean isSeamless() {
    return next.until() == old.until()
        && Objects.equals(next.loop(), old.loop())
        && next.engine().program.sampleRate() == old.engine().program.sampleRate();
  }

  /** Moves the frame plan's state over now. The stream moves the music plan's at its next block. */
  void handOver(MusicStream stream) {
    Engine from = old.engine();
    Engine to = next.engine();
    to.taps.takeHistoriesFrom(from.taps);
    to.framePlan.takeStateFrom(from.framePlan);
    to.follow(from.time());
    stream.swapInEdit(to.musicPlan);
  }
}
