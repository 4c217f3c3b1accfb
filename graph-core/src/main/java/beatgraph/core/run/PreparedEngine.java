package beatgraph.core.run;

import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Time;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.math.Maths;
import org.jspecify.annotations.Nullable;

/** An engine that is ready to play a range. Making one may be slow, and needs no special thread. */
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
