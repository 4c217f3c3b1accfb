package beatgraph.runner.export;

import beatgraph.core.graph.Problem;
import beatgraph.core.internal.time.TimeGrid;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/**
 * Draws any frame of a program, cheapest in rising order. It belongs to the thread that opened it.
 */
public final class FrameRenderer implements AutoCloseable {
  private final TimeGrid frames;
  private final Engine engine;
  private final FrameCapture capture;

  /** Opens OpenGL and compiles the shaders. */
  public FrameRenderer(Program program, Consumer<Problem> problems) {
    frames = new TimeGrid(program.fps());
    engine = Engine.of(program).onProblem(problems).video().open();
    capture = new FrameCapture(program, problems);
  }

  /** Returns a frame as RGBA rows from the top, in a buffer that the next call fills again. */
  public ByteBuffer render(long frame, boolean overBlack) {
    engine.seek(frames.seconds(frame));
    return capture.shoot(engine.picture(), overBlack);
  }

  @Override
  public void close() {
    capture.close();
  }
}
