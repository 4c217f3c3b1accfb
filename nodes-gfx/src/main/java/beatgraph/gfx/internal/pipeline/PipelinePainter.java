package beatgraph.gfx.internal.pipeline;

import static org.lwjgl.opengl.GL11C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.GL_DITHER;
import static org.lwjgl.opengl.GL11C.GL_FLOAT;
import static org.lwjgl.opengl.GL11C.GL_LINEAR;
import static org.lwjgl.opengl.GL11C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL11C.GL_NEAREST;
import static org.lwjgl.opengl.GL11C.GL_RGBA;
import static org.lwjgl.opengl.GL11C.GL_RGBA8;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL11C.glClear;
import static org.lwjgl.opengl.GL11C.glClearColor;
import static org.lwjgl.opengl.GL11C.glDisable;
import static org.lwjgl.opengl.GL11C.glGetInteger;
import static org.lwjgl.opengl.GL11C.glReadPixels;
import static org.lwjgl.opengl.GL11C.glViewport;
import static org.lwjgl.opengl.GL13C.GL_TEXTURE1;
import static org.lwjgl.opengl.GL13C.glActiveTexture;
import static org.lwjgl.opengl.GL30C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.glBindFramebuffer;
import static org.lwjgl.opengl.GL30C.glBindVertexArray;
import static org.lwjgl.opengl.GL30C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL30C.glGenVertexArrays;
import static org.lwjgl.opengl.GL33C.glBindSampler;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Problem;
import beatgraph.core.node.Painter;
import beatgraph.core.node.Picture;
import beatgraph.gfx.internal.device.GlContext;
import beatgraph.gfx.internal.device.RenderTarget;
import beatgraph.gfx.internal.pipeline.pass.FusableSnippet;
import beatgraph.gfx.internal.pipeline.pass.Uniform;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/**
 * A painter on a given GL context. It can also read pictures back as bytes, or show them on screen.
 */
public final class PipelinePainter implements Painter {
  private static final FusedShaderKey.FusedStage TO_BYTES =
      new FusedShaderKey.FusedStage(
          FusableSnippet.load(PipelinePainter.class, "bytes.glsl"),
          List.of(new FusedShaderKey.UniformDeclaration("isOverBlack", Uniform.UniformType.BOOL)),
          List.of("picture"));
  private static final double[] OVER_BLACK = {1};
  private static final double[] STRAIGHT = {0};

  private final GlContext context;
  private final int width;
  private final int height;
  private final PipelineRenderer renderer;
  private final FusedProgram toBytes;
  private final Vector2d shown = new Vector2d();
  private final Vector2d corner = new Vector2d();
  private final float[] row;
  private @Nullable RenderTarget bytes;
  private boolean isClosed;

  private PipelinePainter(GlContext context, int width, int height) {
    this.context = context;
    this.width = width;
    this.height = height;
    context.use();
    int most = Math.min(Limits.PIXELS, glGetInteger(GL_MAX_TEXTURE_SIZE));
    if (Math.min(width, height) < 1 || Math.max(width, height) > most) {
      throw new GraphException(
          GlContext.DEVICE,
          "cannot draw at "
              + width
              + "x"
              + height
              + "; this device takes from 1 to "
              + most
              + " pixels a side");
    }
    glBindVertexArray(glGenVertexArrays());
    glDisable(GL_DITHER);
    renderer = new PipelineRenderer(width, height);
    toBytes = new FusedProgram(new FusedShaderKey(List.of(TO_BYTES), false), width, height);
    row = new float[4 * width];
  }

  /**
   * Opens a painter, which takes ownership of the context and closes it, even if opening fails.
   *
   * @throws GraphException if the GPU cannot draw at this size
   */
  public static PipelinePainter open(GlContext context, int width, int height) {
    try {
      return new PipelinePainter(context, width, height);
    } catch (RuntimeException failure) {
      context.close();
      throw failure;
    }
  }

  @Override
  public List<Problem> prepare(List<Picture> pictures) {
    use();
    return renderer.prepare(pictures);
  }

  @Override
  public void read(@Nullable Picture picture, float[] rgba) {
    checkRoom(rgba.length);
    use();
    RenderTarget target = renderer.draw(picture);
    if (target == null) {
      Arrays.fill(rgba, 0, row.length * height, 0);
      return;
    }
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer());
    glReadPixels(0, 0, width, height, GL_RGBA, GL_FLOAT, rgba);
    for (int top = 0, bottom = row.length * (height - 1);
        top < bottom;
        top += row.length, bottom -= row.length) {
      System.arraycopy(rgba, top, row, 0, row.length);
      System.arraycopy(rgba, bottom, rgba, top, row.length);
      System.arraycopy(row, 0, rgba, bottom, row.length);
    }
  }

  /** Draws a picture into a direct buffer, from its start, with rows from the top. */
  public void readBytes(@Nullable Picture picture, ByteBuffer rgba8, boolean overBlack) {
    if (!rgba8.isDirect()) {
      throw new IllegalArgumentException("the buffer must be direct");
    }
    checkRoom(rgba8.capacity());
    drawBytes(picture, overBlack);
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, MemoryUtil.memAddress0(rgba8));
  }

  /** Draws a picture over black, as large as it fits in the middle of the context's window. */
  public void show(@Nullable Picture picture, int screenWidth, int screenHeight) {
    drawBytes(picture, true);
    double scale = Math.min((double) screenWidth / width, (double) screenHeight / height);
    shown.set(width, height).mul(scale).round();
    corner.set(screenWidth, screenHeight).sub(shown).div(2).floor();
    int left = (int) corner.x;
    int bottom = (int) corner.y;
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glClearColor(0, 0, 0, 0);
    glBlitFramebuffer(
        0,
        0,
        width,
        height,
        left,
        bottom + (int) shown.y,
        left + (int) shown.x,
        bottom,
        GL_COLOR_BUFFER_BIT,
        scale == 1 ? GL_NEAREST : GL_LINEAR);
  }

  /** Leaves the picture in the bound framebuffer, in 8 bits and with its top row first. */
  private void drawBytes(@Nullable Picture picture, boolean overBlack) {
    use();
    RenderTarget drawn = renderer.draw(picture);
    if (bytes == null) {
      bytes = RenderTarget.create(GL_RGBA8, width, height);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, bytes.framebuffer());
    glViewport(0, 0, width, height);
    glActiveTexture(GL_TEXTURE1);
    glBindSampler(1, 0);
    glBindTexture(GL_TEXTURE_2D, drawn == null ? renderer.blankTexture() : drawn.texture());
    toBytes.draw(overBlack ? OVER_BLACK : STRAIGHT, 1);
  }

  @Override
  public void forget() {
    use();
    renderer.forget();
  }

  PipelineRenderer.RenderCounts counts() {
    return renderer.counts();
  }

  private void checkRoom(int values) {
    if (values < (long) row.length * height) {
      throw new IllegalArgumentException(
          "no room for " + width + "x" + height + " pixels in " + values + " values");
    }
  }

  /** Makes its context current, since another painter on this thread may have been used last. */
  public void use() {
    if (isClosed) {
      throw new IllegalStateException("the painter is closed");
    }
    context.use();
  }

  /** Returns whether {@link #close} was called. */
  public boolean isClosed() {
    return isClosed;
  }

  @Override
  public void close() {
    if (!isClosed) {
      try {
        if (renderer.timers.isWaiting()) {
          use();
          renderer.timers.collectAll();
        }
      } finally {
        isClosed = true;
        context.close();
      }
    }
  }
}
