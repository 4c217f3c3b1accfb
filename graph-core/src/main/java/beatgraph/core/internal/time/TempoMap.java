package beatgraph.core.internal.time;

import beatgraph.core.graph.Time;

/** The pure function between playback time, music time and beats. */
public interface TempoMap {
  BeatMap grid();

  double musicAt(double seconds);

  /** Returns the speed of music time. */
  double scaleAt(double seconds);

  /** Returns the first playback time with this music time; infinity if none is within the limit. */
  double secondsAt(double music);

  default double secondsAtBeat(double beat) {
    return secondsAt(grid().musicAt(beat));
  }

  default double seconds(Time time) {
    return switch (time.unit()) {
      case SECONDS -> time.amount();
      case BEATS -> secondsAtBeat(time.amount());
      case BARS -> secondsAtBeat(time.amount() * grid().beatsPerBar());
    };
  }

  /** A tempo whose scale never changes. */
  record SteadyTempoMap(BeatMap grid, double scale) implements TempoMap {
    public static final SteadyTempoMap DEFAULT =
        new SteadyTempoMap(BeatMap.ConstantBeatMap.DEFAULT, 1);

    @Override
    public double musicAt(double seconds) {
      return seconds < 0 ? seconds : seconds * scale;
    }

    @Override
    public double scaleAt(double seconds) {
      return scale;
    }

    @Override
    public double secondsAt(double music) {
      return music <= 0 ? music : music / scale;
    }
  }
}
