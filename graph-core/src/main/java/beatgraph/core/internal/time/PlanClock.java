package beatgraph.core.internal.time;

import org.jspecify.annotations.Nullable;

/** The time at which a plan is being evaluated, as the demo or as one clip counts it. */
public final class PlanClock {
  /** The start of a demo at the default tempo, for nodes that are in no plan. It never moves. */
  public static final PlanClock UNPLANNED = new PlanClock(TempoMap.SteadyTempoMap.DEFAULT, 48_000);

  private static final double ROUNDING = 1e-9;

  public final TempoMap tempo;
  public final int sampleRate;

  /** The blocks by which this lap of a loop lies further on in each sound history. */
  public long loopShift;

  /** The time of the last seek or loop restart; NaN until the frame after it. */
  public double lastSeek;

  public FrameReplay replay = FrameReplay.NONE;

  private final PlanClock demoClock;
  private final @Nullable ClipSpan clip;
  private double seconds;
  private double music = Double.NaN;

  public PlanClock(TempoMap tempo, int sampleRate) {
    this.tempo = tempo;
    this.sampleRate = sampleRate;
    demoClock = this;
    clip = null;
  }

  private PlanClock(PlanClock demoClock, ClipSpan clip) {
    tempo = demoClock.tempo;
    sampleRate = demoClock.sampleRate;
    this.demoClock = demoClock;
    this.clip = clip;
  }

  /** Returns a clock that moves with this one, but counts from a clip's start. */
  public PlanClock within(@Nullable ClipSpan span) {
    return span == null ? demoClock : new PlanClock(demoClock, span);
  }

  public void moveTo(double time) {
    seconds = time;
    music = Double.NaN;
  }

  public double seconds() {
    return clip == null ? seconds : since(clip.origin, demoClock.seconds);
  }

  public double demoSeconds() {
    return demoClock.seconds;
  }

  /** Returns the demo's sample frame nearest to now. */
  public long sample() {
    return Math.round(demoClock.seconds * sampleRate);
  }

  public long loopShift() {
    return demoClock.loopShift;
  }

  public double sinceSeek() {
    return demoClock.seconds - demoClock.lastSeek;
  }

  public FrameReplay replay() {
    return demoClock.replay;
  }

  public double music() {
    if (clip != null) {
      return since(clip.originMusic, demoClock.music());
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
    return tempo.grid().beatsAt(demoClock.music());
  }

  public double bpm() {
    return tempo.grid().bpmAt(demoClock.music()) * tempo.scaleAt(demoClock.seconds);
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
