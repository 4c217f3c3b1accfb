package beatgraph.core.internal.wiring;

import org.jspecify.annotations.Nullable;

/** The time at which a plan is being evaluated, as the demo or as one clip counts it. */
public final class Moment {
  /** The start of a demo at the default tempo, for nodes that are in no plan. It never moves. */
  public static final Moment UNPLANNED = new Moment(TempoMap.Steady.DEFAULT, 48_000);

  private static final double ROUNDING = 1e-9;

  public final TempoMap tempo;
  public final int sampleRate;

  /** The blocks by which this lap of a loop lies further on in each {@link History}. */
  public long shift;

  /** Where the last seek or loop led; NaN until the frame after it. */
  public double jumpedTo;

  public Frames frames = Frames.NONE;

  private final Moment demo;
  private final @Nullable Span clip;
  private double seconds;
  private double music = Double.NaN;

  public Moment(TempoMap tempo, int sampleRate) {
    this.tempo = tempo;
    this.sampleRate = sampleRate;
    demo = this;
    clip = null;
  }

  private Moment(Moment demo, Span clip) {
    tempo = demo.tempo;
    sampleRate = demo.sampleRate;
    this.demo = demo;
    this.clip = clip;
  }

  /** Returns the moment that follows this one, counted from a clip's start. */
  public Moment within(@Nullable Span span) {
    return span == null ? demo : new Moment(demo, span);
  }

  public void moveTo(double time) {
    seconds = time;
    music = Double.NaN;
  }

  public double seconds() {
    return clip == null ? seconds : since(clip.origin, demo.seconds);
  }

  public double demoSeconds() {
    return demo.seconds;
  }

  /** Returns the demo's sample frame nearest to now. */
  public long sample() {
    return Math.round(demo.seconds * sampleRate);
  }

  public long shift() {
    return demo.shift;
  }

  public double sinceJump() {
    return demo.seconds - demo.jumpedTo;
  }

  public Frames frames() {
    return demo.frames;
  }

  public double music() {
    if (clip != null) {
      return since(clip.originMusic, demo.music());
    }
    if (Double.isNaN(music)) {
      music = tempo.musicAt(seconds);
    }
    return music;
  }

  public double beats() {
    return clip == null ? demoBeats() : since(clip.originBeat, demoBeats());
  }

  public double demoBeats() {
    return tempo.grid().beatsAt(demo.music());
  }

  public double bpm() {
    return tempo.grid().bpmAt(demo.music()) * tempo.scaleAt(demo.seconds);
  }

  public double beatsPerBar() {
    return tempo.grid().beatsPerBar();
  }

  public double secondsAtBeat(double beat) {
    return tempo.secondsAtBeat(beat + (clip == null ? 0 : clip.originBeat)) - origin();
  }

  /** Returns the demo's second at which this count starts. */
  public double origin() {
    return clip == null ? 0 : clip.origin;
  }

  /** Returns the clip's length; infinity outside a clip. */
  public double length() {
    return clip == null ? Double.POSITIVE_INFINITY : clip.end - clip.origin;
  }

  private static double since(double origin, double now) {
    return Math.abs(now - origin) <= ROUNDING ? 0 : now - origin;
  }
}
