package beatgraph.core.run;

import beatgraph.core.graph.Problem;
import beatgraph.core.internal.compile.Compilation;
import beatgraph.core.internal.compile.NodeFactory;
import beatgraph.core.internal.compile.ValueSource;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.compile.WatchedPort;
import beatgraph.core.internal.plan.ControlPlan;
import beatgraph.core.internal.plan.MusicPlan;
import beatgraph.core.internal.plan.NodeTimer;
import beatgraph.core.internal.plan.PlanNodes;
import beatgraph.core.internal.plan.SoundTaps;
import beatgraph.core.internal.port.PortType;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.port.PortValue;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.internal.time.PlanClock;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.node.Picture;
import beatgraph.core.profile.Profiler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A running program with no clock: the caller moves its time. It runs only what feeds the outputs
 * and ports that it was opened with. One thread at a time uses it, though another may read its
 * {@link #stream}.
 *
 * <pre>{@code
 * Engine engine = Engine.of(program).watch("beat.phase").open();
 * engine.seek(1.25);
 * double phase = engine.read("beat.phase").get(0);
 * }</pre>
 */
public final class Engine {
  /** How far the sound may run ahead of the ticks in a replay; its history holds much more. */
  private static final double STRIDE_SECONDS = 0.25;

  private static final long CHECKPOINT_BYTES = 8 << 20;

  /** Each history takes over a megabyte. */
  private static final int MOST_HISTORIES = 64;

  final Program program;
  final ControlPlan framePlan;
  final MusicPlan musicPlan;
  final SoundTaps taps;
  final Map<String, Reading> readings = new LinkedHashMap<>();

  /** The values that hold the histories of the audio outputs that are inspected, by port. */
  final Map<String, PortValue> histories = new HashMap<>();

  final PlanClock clock;

  private final PortValue video;
  private final Consumer<Problem> problems;
  private double time;

  /** Chooses what an engine runs. */
  public static final class Builder {
    private final Program program;
    private final Map<String, WatchedPort> watches = new LinkedHashMap<>();
    private List<WatchedPort> recorded = List.of();
    private ValueSource.@Nullable WireSource audio;
    private ValueSource.@Nullable WireSource video;
    private Consumer<Problem> problems = problem -> {};

    private @Nullable Profiler profiler;

    private Builder(Program program) {
      this.program = program;
    }

    /** Streams the graph's {@code audio}, or silence if it has none. */
    public Builder audio() {
      audio = program.compiled.audio;
      return this;
    }

    /**
     * Streams this audio port in place of the graph's own.
     *
     * @throws IllegalArgumentException if there is no such audio port
     */
    public Builder audio(String port) {
      WatchedPort watch = program.compiled.portLookup.find(port);
      if (watch.type() != PortTypes.AUDIO
          || !(watch.sources().get(0) instanceof ValueSource.WireSource wire)) {
        throw new IllegalArgumentException(Messages.quote(watch.name()) + " gives no audio");
      }
      audio = wire;
      return this;
    }

    /** Evaluates the graph's {@code video}. */
    public Builder video() {
      video = program.compiled.video;
      return this;
    }

    /**
     * Evaluates a port, {@code id} or {@code id.port}: an output, or else an input.
     *
     * @throws IllegalArgumentException if there is no such port, or it is audio
     */
    public Builder watch(String port) {
      WatchedPort watch = program.compiled.portLookup.find(port);
      if (watch.type() == PortTypes.AUDIO) {
        throw new IllegalArgumentException(
            Messages.quote(watch.name()) + " is audio; a meter turns audio into numbers");
      }
      watches.putIfAbsent(watch.name(), watch);
      return this;
    }

    /** Evaluates every output that has numbers to show. */
    public Builder watchAll() {
      return watchEach(type -> type.view().hasNumbers());
    }

    /** Evaluates every output, and keeps the recent past of the first audio outputs. */
    Builder inspectAll() {
      List<WatchedPort> sounds = program.compiled.portLookup.all(type -> type == PortTypes.AUDIO);
      recorded = sounds.subList(0, Math.min(sounds.size(), MOST_HISTORIES));
      return watchEach(type -> type != PortTypes.AUDIO);
    }

    private Builder watchEach(Predicate<PortType> isWanted) {
      program
          .compiled
          .portLookup
          .all(isWanted)
          .forEach(watch -> watches.putIfAbsent(watch.name(), watch));
      return this;
    }

    /** Reports the nodes that throw or give a NaN, on whichever thread runs them. */
    public Builder onProblem(Consumer<Problem> listener) {
      problems = listener;
      return this;
    }

    /** Has a profiler time the nodes; null for none. */
    public Builder profile(@Nullable Profiler chosen) {
      profiler = chosen;
      return this;
    }

    /** Returns the engine. It has no values until its first {@link Engine#seek}. */
    public Engine open() {
      return new Engine(this);
    }
  }

  private Engine(Builder chosen) {
    program = chosen.program;
    Compilation compiled = program.compiled;
    Set<Problem> reported = ConcurrentHashMap.newKeySet();
    Consumer<Problem> listener = chosen.problems;
    // A node in both plans would otherwise be reported twice.
    problems =
        problem -> {
          if (reported.add(problem)) {
            listener.accept(problem);
          }
        };
    List<Vertex> roots =
        Stream.concat(
                Stream.ofNullable(chosen.video),
                chosen.watches.values().stream().flatMap(watch -> watch.sources().stream()))
            .flatMap(
                part ->
                    part instanceof ValueSource.WireSource wire
                        ? Stream.of(wire.vertex())
                        : Stream.empty())
            .toList();
    taps = new SoundTaps(program.sampleRate());
    List<Vertex> frameVertices =
        compiled.upstreamOf(roots, route -> route != ValueSource.Route.HISTORY);
    PlanNodes picture =
        new PlanNodes(compiled, frameVertices, compiled.tempo.get(), taps, problems);
    framePlan =
        new ControlPlan(
            picture.timedBy(new NodeTimer(chosen.profiler, Profiler.Lane.FRAMES)), roots);
    framePlan.setReplay(new FeedbackReplayer(program));
    video = chosen.video == null ? new PortValue(0) : picture.valueOf(chosen.video);
    for (WatchedPort watch : chosen.watches.values()) {
      PortValue[] values =
          watch.sources().stream()
              .map(part -> NodeFactory.valueOf(part, picture::valueOf))
              .toArray(PortValue[]::new);
      readings.put(watch.name(), new Reading(watch.name(), watch.kind(), values));
    }
    clock = picture.clock;
    for (WatchedPort watch : chosen.recorded) {
      ValueSource.WireSource wire = (ValueSource.WireSource) watch.sources().get(0);
      histories.put(
          watch.name(),
          picture.valueOf(
              new ValueSource.WireSource(
                  wire.vertex(), wire.output(), 0, ValueSource.Route.HISTORY)));
    }
    List<Vertex> soundRoots = new ArrayList<>(taps.vertices());
    if (chosen.audio != null) {
      soundRoots.add(chosen.audio.vertex());
    }
    List<Vertex> musicVertices = compiled.upstreamOf(soundRoots, route -> true);
    PlanNodes sound = new PlanNodes(compiled, musicVertices, compiled.tempo.get(), taps, problems);
    musicPlan =
        new MusicPlan(
            sound.timedBy(new NodeTimer(chosen.profiler, Profiler.Lane.SOUND)), taps, chosen.audio);
  }

  /** Starts to choose what an engine for this program runs. */
  public static Builder of(Program program) {
    return new Builder(program);
  }

  /**
   * Goes to any time, forward or back, with the same result as playing there. It renders the sound
   * on the way itself, so nothing may be reading a stream, and any stream is void afterwards.
   */
  public void seek(double seconds) {
    if (!(seconds >= 0 && seconds < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("cannot seek to " + seconds + " s");
    }
    reserve(CHECKPOINT_BYTES);
    framePlan.rewindFor(seconds);
    double from = framePlan.ticksReadSound() ? framePlan.tickTime() : seconds;
    musicPlan.rewindFor(sampleAt(from), sampleAt(seconds));
    for (double next = from + STRIDE_SECONDS; next < seconds; next += STRIDE_SECONDS) {
      musicPlan.renderThrough(sampleAt(next));
      framePlan.tickTo(next);
    }
    musicPlan.renderThrough(sampleAt(seconds));
    follow(seconds);
  }

  /**
   * Returns the sound from the present time up to but excluding this one, which may be infinite.
   */
  public SoundStream stream(double until) {
    TimeGrid samples = new TimeGrid(program.sampleRate());
    long start = samples.ceiling(time);
    return new MusicStream(musicPlan, program.sampleRate(), start, samples.ceiling(until), null);
  }

  /**
   * Goes forward while another thread reads the stream. That must have been read past this time,
   * and by no more than a second. This neither allocates nor locks.
   */
  public void follow(double seconds) {
    time = seconds;
    framePlan.advanceTo(seconds);
    if (video.object != null) {
      program.compiled.factory.assets.moveTo(seconds, problems);
    }
  }

  /** Returns the present time. */
  public double time() {
    return time;
  }

  /** Returns the graph's picture at the present time; null if there is none. */
  public @Nullable Picture picture() {
    return video.object instanceof Picture picture ? picture : null;
  }

  /**
   * Returns a port that is watched.
   *
   * @throws IllegalArgumentException if it is not
   */
  public Reading read(String port) {
    Reading reading = readings.get(program.compiled.portLookup.find(port).name());
    if (reading == null) {
      throw new IllegalArgumentException(Messages.quote(port) + " is not watched");
    }
    return reading;
  }

  /** Allows each plan up to this many bytes for checkpoints. */
  void reserve(long bytes) {
    framePlan.reserve(bytes);
    musicPlan.reserve(bytes);
  }

  private long sampleAt(double seconds) {
    return Math.round(seconds * program.sampleRate());
  }
}
