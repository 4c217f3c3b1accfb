package beatgraph.runner.export;

import beatgraph.core.graph.Problem;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Grid;
import beatgraph.core.run.Program;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/**
 * Draws any frame of a program, cheapest in rising order. It belongs to the thread that opened it.
 */
public final class Studio implements AutoCloseable {
  private final Grid frames;
  private final Engine engine;
  private final Camera camera;

  /** Opens OpenGL and compiles the shaders. */
  public Studio(Program program, Consumer<Problem> problems) {
    frames = new Grid(program.fps());
    engine = Engine.of(program).onProblem(problems).video().open();
    camera = new Camera(program, problems);
  }

  /** Returns a frame as RGBA rows from the top, in a buffer that the next call fills again. */
  public ByteBuffer shoot(long frame, boolean overBlack) {
    engine.seek(frames.seconds(frame));
    return camera.shoot(engine.picture(), overBlack);
  }

  @Override
  public void close() {
    camera.close();
  }
}
