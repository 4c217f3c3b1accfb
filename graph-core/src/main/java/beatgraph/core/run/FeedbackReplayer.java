package beatgraph.core.run;

import beatgraph.core.internal.compile.TimelineClip;
import beatgraph.core.internal.compile.ValueSource;
import beatgraph.core.internal.time.FrameReplay;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.node.Picture;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs a picture's earlier frames again, in an engine of its own, so that the main engine does not
 * move.
 */
final class FeedbackReplayer implements FrameReplay {
  private record ReplayEngine(Engine engine, Reading picture) {}

  private final Program program;
  private final Map<String, ReplayEngine> runs = new HashMap<>();

  FeedbackReplayer(Program program) {
    this.program = program;
  }

  @Override
  public double fps() {
    return program.fps();
  }

  @Override
  public @Nullable Picture pictureAt(String id, long frame) {
    ReplayEngine run = runs.computeIfAbsent(id, this::open);
    run.engine.seek(new TimeGrid(fps()).seconds(frame));
    return run.picture.picture();
  }

  /** What lies below a clip is set by the timelines around it, so those must run too. */
  private ReplayEngine open(String id) {
    Engine.Builder builder = Engine.of(program).watch(id);
    if (program.compiled.portLookup.find(id).sources().get(0)
        instanceof ValueSource.WireSource wire) {
      for (TimelineClip clip = wire.vertex().clip; clip != null; clip = clip.timeline().clip) {
        builder.watch(clip.timeline().id);
      }
    }
    Engine engine = builder.open();
    return new ReplayEngine(engine, engine.read(id));
  }
}
