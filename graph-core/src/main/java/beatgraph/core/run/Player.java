package beatgraph.core.run;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.node.Picture;
import beatgraph.core.profile.Profiler;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/**
 * Plays a graph in time, and shows its values as streams. Any thread may call it.
 *
 * <pre>{@code
 * try (Player player = Player.of(GraphFormat.load(path)).open()) {
 *   player.values("beat.phase").subscribe(System.out::println);
 *   player.start();
 *   player.set("tempo.bpm", 140);
 *   player.snapshots().blockLast();
 * }
 * }</pre>
 *
 * <p>Seeks, pauses and edits take effect at the next frame, in the order given. A slow subscriber
 * gets the latest value and holds nothing up. The streams complete at the end of the range, or when
 * the player is closed.
 */
public final class Player implements AutoCloseable {
  private static final int PROBLEMS_KEPT = 1000;

  private final Builder options;
  private final Transport transport;
  private final PlaybackSession session;
  private final TimeGrid frames;
  private final Queue<Runnable> commands = new ConcurrentLinkedQueue<>();

  /** Problems wait here for a frame, since the music thread must not run subscribers. */
  private final Queue<Problem> pendingProblems = new ConcurrentLinkedQueue<>();

  private final Sinks.Many<Snapshot> snapshots = Sinks.many().multicast().directBestEffort();
  private final Sinks.Many<Problem> problems = Sinks.many().replay().limit(PROBLEMS_KEPT);
  private final Disposable.Swap frameClock = Disposables.swap();
  private final AtomicLong seeks = new AtomicLong();
  private final Object editing = new Object();

  /** Held for a frame or for closing. It is contended only by a close, so frames never wait. */
  private final AtomicBoolean isBusy = new AtomicBoolean();

  private volatile Program program;
  private volatile double time;
  private volatile boolean isPaused;
  private volatile boolean isLooping;
  private volatile boolean isClosed;
  private volatile @Nullable Thread frameThread;
  private Snapshot.PortLayout layout;

  /** Chooses how a player plays. */
  public static final class Builder {
    private final Program program;
    private Scheduler scheduler = Schedulers.boundedElastic();
    private @Nullable Transport transport;
    private Time from = Time.ZERO;
    private @Nullable Time until;
    private boolean loops;
    private boolean showsValues = true;
    private boolean isInspected;
    private boolean staysOpen;
    private @Nullable Profiler profiler;

    private Builder(Program program) {
      this.program = program;
    }

    /** Runs frames and subscribers on this scheduler, and without a transport follows its clock. */
    public Builder on(Scheduler chosen) {
      scheduler = chosen;
      return this;
    }

    /** Plays the sound through a transport, which is then the clock. The player closes it. */
    public Builder through(Transport chosen) {
      transport = chosen;
      return this;
    }

    /** Starts at this time. */
    public Builder from(Time start) {
      from = start;
      return this;
    }

    /** Ends at this time, and not at the graph's duration. */
    public Builder until(Time end) {
      until = end;
      return this;
    }

    /** Goes back to the start at the end, with no gap. */
    public Builder loop() {
      loops = true;
      return this;
    }

    /** Runs only what feeds the graph's audio and video. Snapshots then hold only the time. */
    public Builder outputsOnly() {
      showsValues = false;
      return this;
    }

    /**
     * Also runs every picture and sound, for {@link Player#picture(String)} and {@link
     * Snapshot#listen}.
     */
    public Builder inspected() {
      isInspected = true;
      return this;
    }

    /** Stands still at the end, ready for a seek, and does not close. */
    public Builder stayOpen() {
      staysOpen = true;
      return this;
    }

    /** Has a profiler time the nodes; null for none. */
    public Builder profile(@Nullable Profiler chosen) {
      profiler = chosen;
      return this;
    }

    /** Returns the player. It waits for {@link Player#start} or {@link Player#frame}. */
    public Player open() {
      return new Player(this);
    }
  }

  private Player(Builder options) {
    this.options = options;
    program = options.program;
    isLooping = options.loops;
    frames = new TimeGrid(program.fps());
    transport =
        options.transport != null
            ? options.transport
            : new SchedulerTransport(options.scheduler, frames);
    session = new PlaybackSession(prepare(program), transport);
    layout = new Snapshot.PortLayout(session.engine());
  }

  /**
   * Starts to set up a player for a graph, with the node types on the class path.
   *
   * @throws GraphException if the graph has errors
   */
  public static Builder of(Graph graph) {
    return of(Program.compile(graph));
  }

  /** Starts to set up a player for a program. */
  public static Builder of(Program program) {
    return new Builder(program);
  }

  /** Runs frames on the scheduler, at the graph's frame rate. Call it once. */
  public void start() {
    Scheduler scheduler = options.scheduler;
    Scheduler.Worker worker = scheduler.createWorker();
    frameClock.update(worker);
    worker.schedule(
        () -> {
          // The first frame starts the clock, and may first replay for a long time.
          if (frame()) {
            scheduleFrame(worker, scheduler.now(TimeUnit.NANOSECONDS));
          }
        });
  }

  private void scheduleFrame(Scheduler.Worker worker, long originNanos) {
    long elapsed = options.scheduler.now(TimeUnit.NANOSECONDS) - originNanos;
    long due = (long) Math.ceil(frames.seconds(frames.floor(elapsed / 1e9) + 1) * 1e9);
    if (!worker.isDisposed()) {
      worker.schedule(
          () -> {
            if (frame()) {
              scheduleFrame(worker, originNanos);
            }
          },
          due - elapsed,
          TimeUnit.NANOSECONDS);
    }
  }

  /**
   * Runs one frame on this thread, for a host with a loop of its own in place of {@link #start}.
   * While nothing is subscribed or edited, it neither allocates nor locks.
   *
   * @return false once the range has ended or the player is closed
   */
  public boolean frame() {
    if (!isBusy.compareAndSet(false, true)) {
      return !isClosed;
    }
    try {
      frameThread = Thread.currentThread();
      if (!isClosed) {
        runFrame();
      }
    } catch (RuntimeException failure) {
      snapshots.tryEmitError(failure);
      isClosed = true;
      throw failure;
    } finally {
      frameThread = null;
      isBusy.set(false);
    }
    if (isClosed) {
      close();
    }
    return !isClosed;
  }

  private void runFrame() {
    for (Runnable command = commands.poll(); command != null; command = commands.poll()) {
      command.run();
    }
    session.frame();
    publishProblems();
    time = session.engine().time();
    if (session.hasEnded() && !options.staysOpen) {
      isClosed = true;
    } else if (snapshots.currentSubscriberCount() > 0) {
      snapshots.tryEmitNext(layout.capture(time));
    }
  }

  /** Returns the picture of the last frame. Only the thread that runs frames may draw it. */
  public @Nullable Picture picture() {
    return session.engine().picture();
  }

  /**
   * Returns the last frame's picture at an image port, given by its full name, if it is inspected.
   */
  public @Nullable Picture picture(String port) {
    Reading reading = session.engine().readings.get(port);
    return reading == null ? null : reading.picture();
  }

  /** Returns the values of every port, frame by frame. */
  public Flux<Snapshot> snapshots() {
    return snapshots.asFlux().onBackpressureLatest().publishOn(options.scheduler, 1);
  }

  /**
   * Returns one port's {@link Snapshot#number}, frame by frame.
   *
   * @throws IllegalArgumentException if there is no such port
   */
  public Flux<Double> values(String port) {
    String name = program.compiled.portLookup.find(port).name();
    return snapshots().map(snapshot -> snapshot.number(name));
  }

  /** Returns the nodes that have thrown or given a NaN, the earlier ones too. */
  public Flux<Problem> problems() {
    return problems.asFlux();
  }

  /** Returns the program that plays, or will from the next frame. */
  public Program program() {
    return program;
  }

  /** Returns the time of the last frame, in seconds. */
  public double time() {
    return time;
  }

  /**
   * Gives an input a new value: see {@link Graph#withInput}.
   *
   * @throws GraphException if that would break the graph, which then plays on unchanged
   */
  public void set(String port, Object value) {
    synchronized (editing) {
      load(program.graph().withInput(port, value));
    }
  }

  /**
   * Plays another graph from the same time. A node with the same id and type keeps its state. The
   * graph is compiled on the calling thread.
   *
   * @throws GraphException if it has errors; the old one then plays on
   */
  public void load(Graph graph) {
    synchronized (editing) {
      load(program.recompile(graph));
    }
  }

  /** Plays another program from the same time, as {@link #load(Graph)} does. */
  public void load(Program next) {
    synchronized (editing) {
      PreparedEngine prepared = prepare(next);
      Snapshot.PortLayout nextLayout = new Snapshot.PortLayout(prepared.engine());
      program = next;
      commands.add(
          () -> {
            session.swapInEdit(prepared);
            layout = nextLayout;
          });
    }
  }

  /** Goes to a time, held between 0 and the end. */
  public void seek(Time target) {
    double seconds = program.seconds(target);
    long number = seeks.incrementAndGet();
    commands.add(
        () -> {
          // A seek can take long, so of those that queue up behind it only the last is made.
          if (seeks.get() == number) {
            session.seek(seconds);
          }
        });
  }

  /** Pauses, and goes this many of the graph's frames on or, if negative, back. */
  public void step(long count) {
    setPaused(true);
    commands.add(
        () -> {
          TimeGrid grid = new TimeGrid(session.engine().program.fps());
          double now = session.engine().time();
          session.seek(grid.seconds((count > 0 ? grid.floor(now) : grid.ceiling(now)) + count));
        });
  }

  /** Holds the time, or lets it go on. Frames keep coming. */
  public void setPaused(boolean paused) {
    isPaused = paused;
    commands.add(() -> transport.setPaused(paused));
  }

  /**
   * Prepares the nodes again, keeping their state, for those that read something outside the graph.
   */
  public void refresh() {
    synchronized (editing) {
      load(program);
    }
  }

  /** Starts or stops going back to the start at the end. */
  public void setLooping(boolean loops) {
    isLooping = loops;
    refresh();
  }

  /** Returns whether it goes back to the start at the end. */
  public boolean isLooping() {
    return isLooping;
  }

  /** Returns whether the time is held. */
  public boolean isPaused() {
    return isPaused;
  }

  /** Stops, closes the transport and completes the streams. It waits for a frame in progress. */
  @Override
  public void close() {
    isClosed = true;
    if (Thread.currentThread().equals(frameThread)) {
      return;
    }
    while (!isBusy.compareAndSet(false, true)) {
      LockSupport.parkNanos(100_000);
    }
    try {
      if (!frameClock.isDisposed()) {
        transport.close();
        publishProblems();
        snapshots.tryEmitComplete();
        problems.tryEmitComplete();
        frameClock.dispose();
      }
    } finally {
      isBusy.set(false);
    }
  }

  /** Returns the profiler that it was built with, if any. */
  public @Nullable Profiler profiler() {
    return options.profiler;
  }

  private PreparedEngine prepare(Program next) {
    Engine.Builder engine =
        Engine.of(next).audio().video().onProblem(pendingProblems::add).profile(options.profiler);
    if (options.isInspected) {
      engine.inspectAll();
    } else if (options.showsValues) {
      engine.watchAll();
    }
    return PreparedEngine.of(engine.open(), options.from, options.until, isLooping);
  }

  private void publishProblems() {
    for (Problem problem = pendingProblems.poll();
        problem != null;
        problem = pendingProblems.poll()) {
      problems.tryEmitNext(problem);
    }
  }
}
