package beatgraph.core.run;

import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Time;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.math.Maths;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an engine in step with a transport's clock, through seeks, loops and edits. Only the thread
 * that runs frames uses it.
 */
final class PlaybackSession {
  /**
   * An engine that is ready to play a range. Making one may be slow, and needs no special thread.
   */
  record PreparedEngine(Engine engine, double from, double until, @Nullable LoopRange loop) {
    static PreparedEngine of(Engine engine, Time from, @Nullable Time until, boolean loops) {
      Program program = engine.program;
      double end = until == null ? program.duration() : program.seconds(until);
      double start = Maths.clamp(program.seconds(from), 0, Math.min(end, Limits.SECONDS));
      TimeGrid samples = new TimeGrid(program.sampleRate());
      LoopRange loop =
          new LoopRange(samples.ceiling(start), samples.ceiling(end), program.sampleRate());
      if (!loops || Double.isInfinite(end) || loop.end() <= loop.start()) {
        return new PreparedEngine(engine, start, end, null);
      }
      engine.seek(samples.seconds(loop.start()));
      engine.framePlan.saveLoopStart();
      engine.musicPlan.saveLoopStart();
      return new PreparedEngine(engine, start, end, loop);
    }
  }

  /** A user waits for these seeks, so they get more checkpoints than an export does. */
  private static final long CHECKPOINT_BYTES = 48 << 20;

  private final Transport transport;
  private PreparedEngine prepared;
  private @Nullable MusicStream stream;
  private double origin;
  private double end;
  private long lap;
  private boolean hasEnded;

  PlaybackSession(PreparedEngine prepared, Transport transport) {
    this.prepared = prepared;
    this.transport = transport;
  }

  Engine engine() {
    return prepared.engine();
  }

  boolean hasEnded() {
    return hasEnded;
  }

  /** Evaluates the frame at the position heard. */
  void frame() {
    if (stream == null) {
      seek(prepared.from());
    }
    double unlooped = origin + transport.heard();
    LoopRange loop = prepared.loop();
    if (loop == null) {
      hasEnded = unlooped >= end - 1e-9;
      engine().follow(Math.min(unlooped, end));
      return;
    }
    hasEnded = false;
    long heardLap = loop.lapAt(unlooped);
    if (heardLap != lap) {
      lap = heardLap;
      engine().framePlan.restartLoop(loop.shift(lap));
    }
    engine().follow(loop.wrap(unlooped, lap));
  }

  void seek(double seconds) {
    if (stream != null) {
      transport.stop();
    }
    int rate = engine().program.sampleRate();
    TimeGrid samples = new TimeGrid(rate);
    origin = Maths.clamp(seconds, 0, Math.min(prepared.until(), Limits.SECONDS));
    long first = samples.ceiling(origin);
    long last = samples.ceiling(prepared.until());
    end =
        Double.isInfinite(prepared.until())
            ? prepared.until()
            : origin + samples.seconds(last - first);
    lap = 0;
    engine().reserve(CHECKPOINT_BYTES);
    engine().seek(origin);
    stream = new MusicStream(engine().musicPlan, rate, first, last, prepared.loop());
    transport.start(stream);
  }

  /**
   * Replaces the engine with that of an edited graph: the frame plan now, and the music plan at its
   * next block. Only a new range or sample rate interrupts the sound.
   */
  void swapInEdit(PreparedEngine next) {
    PreparedEngine old = prepared;
    prepared = next;
    if (stream == null) {
      return;
    }
    if (next.until() != old.until()
        || !Objects.equals(next.loop(), old.loop())
        || engine().program.sampleRate() != old.engine().program.sampleRate()) {
      seek(old.engine().time());
      return;
    }
    engine().taps.takeHistoriesFrom(old.engine().taps);
    engine().framePlan.takeStateFrom(old.engine().framePlan);
    engine().follow(old.engine().time());
    stream.swapInEdit(engine().musicPlan);
  }
}
