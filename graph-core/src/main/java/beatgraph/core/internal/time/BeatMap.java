package beatgraph.core.internal.time;

/** Where the beats fall in music time. */
public interface BeatMap {
  double beatsPerBar();

  double beatsAt(double music);

  double musicAt(double beat);

  /** Returns the tempo at a music time, before any scaling. */
  double bpmAt(double music);

  /** One tempo throughout. */
  record ConstantBeatMap(double bpm, double beatsPerBar) implements BeatMap {
    /** That of a graph with no tempo node. */
    public static final ConstantBeatMap DEFAULT = new ConstantBeatMap(120, 4);

    @Override
    public double beatsAt(double music) {
      return music * bpm / 60;
    }

    @Override
    public double musicAt(double beat) {
      return beat * 60 / bpm;
    }

    @Override
    public double bpmAt(double music) {
      return bpm;
    }
  }
}
