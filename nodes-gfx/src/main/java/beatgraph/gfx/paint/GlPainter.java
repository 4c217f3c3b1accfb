package beatgraph.gfx.paint;

import beatgraph.core.graph.Problem;
import beatgraph.core.node.Painter;
import beatgraph.core.node.Picture;
import beatgraph.gfx.internal.device.GlContext;
import beatgraph.gfx.internal.pipeline.PipelinePainter;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws pictures with OpenGL and no display. It belongs to the thread that opened it. A pass whose
 * shader does not compile is drawn transparent; {@link #prepare} says why.
 */
public final class GlPainter implements Painter {
  private final PipelinePainter painter;

  /** Lets {@link Painter#open} find this painter. */
  public static final class Provider implements Painter.Provider {
    @Override
    public Painter open(int width, int height) {
      return GlPainter.open(width, height);
    }
  }

  private GlPainter(PipelinePainter painter) {
    this.painter = painter;
  }

  /**
   * Opens a painter.
   *
   * @throws GraphException if there is no OpenGL, or it cannot draw at this size
   */
  public static GlPainter open(int width, int height) {
    return new GlPainter(PipelinePainter.open(GlContext.offScreen(), width, height));
  }

  @Override
  public List<Problem> prepare(List<Picture> pictures) {
    return painter.prepare(pictures);
  }

  @Override
  public void read(@Nullable Picture picture, float[] rgba) {
    painter.read(picture, rgba);
  }

  /**
   * Draws a picture and reads it back, rounded to the nearest of 256 levels.
   *
   * @param rgba8 a direct buffer, filled from its start with rows from the top; its position and
   *     limit stay as they are
   * @param overBlack whether to give the opaque picture that a screen shows, or straight alpha
   */
  public void readBytes(@Nullable Picture picture, ByteBuffer rgba8, boolean overBlack) {
    painter.readBytes(picture, rgba8, overBlack);
  }

  @Override
  public void forget() {
    painter.forget();
  }

  @Override
  public void close() {
    painter.close();
  }
}
