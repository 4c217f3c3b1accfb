package beatgraph.core.run;

import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Time;
import beatgraph.core.math.Maths;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds an engine to a transport's clock, through seeks, loops and edits. It has one thread. */
final class Show {
  /**
   * An engine that is ready to play a range. Making one may be slow, and needs no special thread.
   */
  record Cue(Engine engine, double from, double until, @Nullable Loop loop) {
    static Cue of(Engine engine, Time from, @Nullable Time until, boolean loops) {
      Program program = engine.program;
      double end = until == null ? program.duration() : program.seconds(until);
      double start = Maths.clamp(program.seconds(from), 0, Math.min(end, Limits.SECONDS));
      Grid samples = new Grid(program.sampleRate());
      Loop loop = new Loop(samples.ceiling(start), samples.ceiling(end), program.sampleRate());
      if (!loops || Double.isInfinite(end) || loop.end() <= loop.start()) {
        return new Cue(engine, start, end, null);
      }
      engine.seek(samples.seconds(loop.start()));
      engine.frames.markLoop();
      engine.music.markLoop();
      return new Cue(engine, start, end, loop);
    }
  }

  /** Someone waits for these seeks, so they get more checkpoints than an export does. */
  private static final long CHECKPOINT_BYTES = 48 << 20;

  private final Transport transport;
  private Cue cue;
  private @Nullable MusicStream stream;
  private double origin;
  private double end;
  private long lap;
  private boolean hasEnded;

  Show(Cue cue, Transport transport) {
    this.cue = cue;
    this.transport = transport;
  }

  Engine engine() {
    return cue.engine();
  }

  boolean hasEnded() {
    return hasEnded;
  }

  /** Evaluates the frame at the position heard. */
  void frame() {
    if (stream == null) {
      seek(cue.from());
    }
    double straight = origin + transport.heard();
    Loop loop = cue.loop();
    if (loop == null) {
      hasEnded = straight >= end - 1e-9;
      engine().follow(Math.min(straight, end));
      return;
    }
    hasEnded = false;
    long heardLap = loop.lapAt(straight);
    if (heardLap != lap) {
      lap = heardLap;
      engine().frames.restartLoop(loop.shift(lap));
    }
    engine().follow(loop.wrap(straight, lap));
  }

  void seek(double seconds) {
    if (stream != null) {
      transport.stop();
    }
    int rate = engine().program.sampleRate();
    Grid samples = new Grid(rate);
    origin = Maths.clamp(seconds, 0, Math.min(cue.until(), Limits.SECONDS));
    long first = samples.ceiling(origin);
    long last = samples.ceiling(cue.until());
    end = Double.isInfinite(cue.until()) ? cue.until() : origin + samples.seconds(last - first);
    lap = 0;
    engine().reserve(CHECKPOINT_BYTES);
    engine().seek(origin);
    stream = new MusicStream(engine().music, rate, first, last, cue.loop());
    transport.start(stream);
  }

  /** Goes on with another engine. Only a new range or sample rate breaks the sound. */
  void swap(Cue next) {
    Cue old = cue;
    cue = next;
    if (stream == null) {
      return;
    }
    if (next.until() != old.until()
        || !Objects.equals(next.loop(), old.loop())
        || engine().program.sampleRate() != old.engine().program.sampleRate()) {
      seek(old.engine().time());
      return;
    }
    engine().taps.adopt(old.engine().taps);
    engine().frames.adopt(old.engine().frames);
    engine().follow(old.engine().time());
    stream.replace(engine().music);
  }
}
