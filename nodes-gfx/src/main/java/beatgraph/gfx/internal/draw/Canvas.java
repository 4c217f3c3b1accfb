package beatgraph.gfx.internal.draw;

import java.util.Arrays;
import java.nio.ByteBuffer;
import beatgraph.gfx.internal.device.Context;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;
import beatgraph.core.node.Painter;
import beatgraph.core.node.Picture;
import beatgraph.core.graph.Problem;
import beatgraph.gfx.internal.pass.Snippet;
import beatgraph.gfx.internal.pass.Uniform;
import static org.lwjgl.opengl.GL11C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.GL_DITHER;
import static org.lwjgl.opengl.GL11C.GL_FLOAT;
import static org.lwjgl.opengl.GL30C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL11C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL11C.GL_RGBA;
import static org.lwjgl.opengl.GL11C.GL_RGBA8;
import static org.lwjgl.opengl.GL13C.GL_TEXTURE1;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL13C.glActiveTexture;
import static org.lwjgl.opengl.GL30C.glBindFramebuffer;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL30C.glBindVertexArray;
import static org.lwjgl.opengl.GL11C.glClear;
import static org.lwjgl.opengl.GL11C.glClearColor;
import static org.lwjgl.opengl.GL11C.glDisable;
import static org.lwjgl.opengl.GL30C.glGenVertexArrays;
import static org.lwjgl.opengl.GL11C.glGetInteger;
import static org.lwjgl.opengl.GL11C.glReadPixels;
import static org.lwjgl.opengl.GL11C.glViewport;
import org.lwjgl.system.MemoryUtil;
import org.joml.Matrix3x2d;

/** A painter on a given context, which can also put its pictures into bytes or on the screen. */
public final class Canvas implements Painter {
  private static final Recipe PRESENT =
      new Recipe(
          List.of(
              new Recipe.Stage(
                  Snippet.load(Canvas.class, "present.glsl"),
                  List.of(
                      new Recipe.Variable("toPicture", Uniform.Type.MAT3X2),
                      new Recipe.Variable("isOverBlack", Uniform.Type.BOOL),
                      new Recipe.Variable("isScaled", Uniform.Type.BOOL)),
                  List.of("picture"))),
          false);

  private final Context context;
  private final int width;
  private final int height;
  private final Renderer renderer;
  private final Program present;
  private final Matrix3x2d toPicture = new Matrix3x2d();
  private final double[] presentValues = new double[8];
  private final float[] row;
  private @Nullable Target bytes;
  private boolean isClosed;

  private Canvas(Context context, int width, int height) {
    this.context = context;
    this.width = width;
    this.height = height;
    context.use();
    int most = Math.min(Limits.PIXELS, glGetInteger(GL_MAX_TEXTURE_SIZE));
    if (Math.min(width, height) < 1 || Math.max(width, height) > most) {
      throw new GraphException(Context.DEVICE, "cannot draw at " + width + "x" + height + "; this device takes from 1 to " + most + " pixels a side");
    }
    glBindVertexArray(glGenVertexArrays());
    glDisable(GL_DITHER);
    renderer = new Renderer(width, height);
    present = new Program(PRESENT, width, height);
    row = new float[4 * width];
  }

  /**
   * Opens a canvas, which takes the context over: it closes it too, even if it fails here.
   *
   * @throws GraphException if the device cannot draw at this size
   */
  public static Canvas open(Context context, int width, int height) {
    try {
      return new Canvas(context, width, height);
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
    Target target = renderer.draw(picture);
    if (target == null) {
      Arrays.fill(rgba, 0, row.length * height, 0);
      return;
    }
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer());
    glReadPixels(0, 0, width, height, GL_RGBA, GL_FLOAT, rgba);
    for (int top = 0, bottom = row.length * (height - 1); top < bottom; top += row.length, bottom -= row.length) {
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
    use();
    Target drawn = renderer.draw(picture);
    if (bytes == null) {
      bytes = Target.create(GL_RGBA8, width, height);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, bytes.framebuffer());
    glViewport(0, 0, width, height);
    toPicture.translation(0, height).scale(1, -1);
    present(drawn, overBlack, false);
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, MemoryUtil.memAddress0(rgba8));
  }

  /** Draws a picture over black, as large as it fits in the middle of the context's window. */
  public void show(@Nullable Picture picture, int screenWidth, int screenHeight) {
    use();
    Target drawn = renderer.draw(picture);
    double scale = Math.min((double) screenWidth / width, (double) screenHeight / height);
    int across = (int) Math.max(1, Math.round(width * scale));
    int up = (int) Math.max(1, Math.round(height * scale));
    int left = (screenWidth - across) / 2;
    int bottom = (screenHeight - up) / 2;
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glClearColor(0, 0, 0, 0);
    glViewport(left, bottom, across, up);
    toPicture.scaling((double) width / across, (double) height / up).translate(-left, -bottom);
    present(drawn, true, across != width || up != height);
  }

  private void present(@Nullable Target drawn, boolean overBlack, boolean isScaled) {
    toPicture.get(presentValues);
    presentValues[6] = overBlack ? 1 : 0;
    presentValues[7] = isScaled ? 1 : 0;
    glActiveTexture(GL_TEXTURE1);
    glBindTexture(GL_TEXTURE_2D, drawn == null ? renderer.blankTexture() : drawn.texture());
    present.draw(presentValues);
  }

  Renderer.Counts counts() {
    return renderer.counts();
  }

  private void checkRoom(int values) {
    if (values < (long) row.length * height) {
      throw new IllegalArgumentException("no room for " + width + "x" + height + " pixels in " + values + " values");
    }
  }

  private void use() {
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
      isClosed = true;
      context.close();
    }
  }
}
