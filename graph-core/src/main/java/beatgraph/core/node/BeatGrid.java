package beatgraph.core.node;

import beatgraph.core.internal.time.BeatMap;

/** Where the beats fall in music time: a tempo that changes in steps. */
public final class BeatGrid implements BeatMap {
  /** The grid of a graph with no tempo node: 120 beats a minute, four to the bar. */
  public static final BeatGrid DEFAULT =
      new BeatGrid(
          ConstantBeatMap.DEFAULT.beatsPerBar(),
          new double[] {0},
          new double[] {ConstantBeatMap.DEFAULT.bpm()});

  private final double beatsPerBar;
  private final double[] beats;
  private final double[] bpms;
  private final double[] seconds;

  /**
   * Creates a grid.
   *
   * @param beats the beat at which each tempo starts: first 0, and never falling
   * @param bpms each tempo, above 0
   */
  public BeatGrid(double beatsPerBar, double[] beats, double[] bpms) {
    this.beatsPerBar = beatsPerBar;
    this.beats = beats.clone();
    this.bpms = bpms.clone();
    seconds = new double[beats.length];
    for (int i = 1; i < beats.length; i++) {
      seconds[i] = seconds[i - 1] + (beats[i] - beats[i - 1]) * 60 / bpms[i - 1];
    }
  }

  /** Returns the same tempos with another length of bar. */
  public BeatGrid withBeatsPerBar(double length) {
    return new BeatGrid(length, beats, bpms);
  }

  /** Returns the length of a bar. */
  @Override
  public double beatsPerBar() {
    return beatsPerBar;
  }

  /** Returns the beat at a music time. */
  @Override
  public double beatsAt(double music) {
    int span = spanOf(seconds, music);
    return beats[span] + (music - seconds[span]) * bpms[span] / 60;
  }

  /** Returns the music time of a beat. */
  @Override
  public double musicAt(double beat) {
    int span = spanOf(beats, beat);
    return seconds[span] + (beat - beats[span]) * 60 / bpms[span];
  }

  /** Returns the tempo at a music time, before any scaling. */
  @Override
  public double bpmAt(double music) {
    return bpms[spanOf(seconds, music)];
  }

  private static int spanOf(double[] starts, double position) {
    int low = 0;
    int high = starts.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (starts[middle] <= position) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
