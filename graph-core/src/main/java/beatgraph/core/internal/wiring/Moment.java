package beatgraph.core.internal.wiring;

/** The time at which a plan is being evaluated. */
public final class Moment {
  /** The start of a demo at the default tempo, for nodes that are in no plan. It never moves. */
  public static final Moment UNPLANNED = new Moment(TempoMap.Steady.DEFAULT, 48_000);

  public final TempoMap tempo;
  public final int sampleRate;

  /** The blocks by which this lap of a loop lies further on in each {@link History}. */
  public long shift;

  private double seconds;
  private double music = Double.NaN;

  public Moment(TempoMap tempo, int sampleRate) {
    this.tempo = tempo;
    this.sampleRate = sampleRate;
  }

  public void moveTo(double time) {
    seconds = time;
    music = Double.NaN;
  }

  public double seconds() {
    return seconds;
  }

  /** Returns the sample frame nearest to now. */
  public long sample() {
    return Math.round(seconds * sampleRate);
  }

  public double music() {
    if (Double.isNaN(music)) {
      music = tempo.musicAt(seconds);
    }
    return music;
  }

  public double beats() {
    return tempo.grid().beatsAt(music());
  }

  public double bpm() {
    return tempo.grid().bpmAt(music()) * tempo.scaleAt(seconds);
  }

  public double beatsPerBar() {
    return tempo.grid().beatsPerBar();
  }

  public double secondsAtBeat(double beat) {
    return tempo.secondsAtBeat(beat);
  }
}
