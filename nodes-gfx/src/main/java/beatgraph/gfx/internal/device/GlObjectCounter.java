package beatgraph.gfx.internal.device;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL33C;

/**
 * Asks the driver which objects the current context holds, so that leak tests need not trust our
 * own counts.
 */
public final class GlObjectCounter {
  /** How many object names to probe. Drivers count them up from 1, and some reuse them. */
  private static final int NAMES = 1 << 17;

  private GlObjectCounter() {}

  /**
   * Counts the textures, framebuffers, renderbuffers, buffers, vertex arrays, programs and shaders.
   */
  public static long objects() {
    return Stream.<IntPredicate>of(
            GL33C::glIsTexture,
            GL33C::glIsFramebuffer,
            GL33C::glIsRenderbuffer,
            GL33C::glIsBuffer,
            GL33C::glIsVertexArray,
            GL33C::glIsProgram,
            GL33C::glIsShader)
        .mapToLong(exists -> IntStream.range(1, NAMES).filter(exists).count())
        .sum();
  }
}
