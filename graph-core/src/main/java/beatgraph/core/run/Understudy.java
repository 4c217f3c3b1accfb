package beatgraph.core.run;

import beatgraph.core.internal.compile.Cut;
import beatgraph.core.internal.compile.Source;
import beatgraph.core.internal.wiring.Frames;
import beatgraph.core.node.Picture;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs a picture's earlier frames again, in an engine of its own, while the real one stays put. */
final class Understudy implements Frames {
  private record Run(Engine engine, Reading picture) {}

  private final Program program;
  private final Map<String, Run> runs = new HashMap<>();

  Understudy(Program program) {
    this.program = program;
  }

  @Override
  public double fps() {
    return program.fps();
  }

  @Override
  public @Nullable Picture replay(String id, long frame) {
    Run run = runs.computeIfAbsent(id, this::open);
    run.engine.seek(new Grid(fps()).seconds(frame));
    return run.picture.picture();
  }

  /** What lies below a clip is set by the timelines around it, so those must run too. */
  private Run open(String id) {
    Engine.Builder builder = Engine.of(program).watch(id);
    if (program.compiled.watches.find(id).parts().get(0) instanceof Source.Wire wire) {
      for (Cut cut = wire.vertex().clip; cut != null; cut = cut.timeline().clip) {
        builder.watch(cut.timeline().id);
      }
    }
    Engine engine = builder.open();
    return new Run(engine, engine.read(id));
  }
}
