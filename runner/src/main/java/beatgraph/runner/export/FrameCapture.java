package beatgraph.runner.export;

import beatgraph.core.graph.Problem;
import beatgraph.core.node.Picture;
import beatgraph.core.run.Program;
import beatgraph.gfx.paint.GlPainter;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Draws a program's frames into one reused buffer. */
final class FrameCapture implements AutoCloseable {
  private final GlPainter painter;
  private final ByteBuffer pixels;

  FrameCapture(Program program, Consumer<Problem> problems) {
    painter = GlPainter.open(program.width(), program.height());
    pixels = ByteBuffer.allocateDirect(4 * program.width() * program.height());
    painter.prepare(program.pictures()).forEach(problems);
  }

  ByteBuffer shoot(@Nullable Picture picture, boolean overBlack) {
    painter.readBytes(picture, pixels.clear(), overBlack);
    return pixels.clear();
  }

  @Override
  public void close() {
    painter.close();
  }
}
