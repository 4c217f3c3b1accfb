package beatgraph.core.run;

import beatgraph.core.graph.Limits;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.math.Maths;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an engine in step with a transport's clock, through seeks, loops and edits. Only the thread
 * that runs frames uses it.
 */
final class PlaybackSession {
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

  /** Evaluates the frame at the playback position. */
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

  /** Continues with the engine of an edited graph. */
  void swapInEdit(PreparedEngine next) {
    EditSwap swap = new EditSwap(prepared, next);
    prepared = next;
    if (stream == null) {
      return;
    }
    if (swap.isSeamless()) {
      swap.handOver(stream);
    } else {
      seek(swap.old().engine().time());
    }
  }
}
