package beatgraph.gfx.internal.device;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.Platform;

/** An OpenGL 3.3 core context. One thread can have several, and uses one at a time. */
public abstract class GlContext implements AutoCloseable {
  /** The position at which GPU problems are reported. */
  public static final Position DEVICE = Position.of("OpenGL");

  static final String INSTALL =
      "install your graphics card's driver, or Mesa: libegl1, libegl-mesa0 and libgl1-mesa-dri on"
          + " Debian and Ubuntu, mesa-libEGL and mesa-dri-drivers on Fedora, mesa on Arch";

  private static final ThreadLocal<GlContext> CURRENT = new ThreadLocal<>();
  private static boolean isBound;

  private @Nullable GLCapabilities capabilities;

  GlContext() {}

  /**
   * Opens a context that needs no window: through EGL, or else in a hidden one.
   *
   * @throws GraphException if there is no OpenGL
   */
  public static GlContext offScreen() {
    GlContext context = Platform.get() == Platform.LINUX ? EglContext.tryOpen() : null;
    if (context != null) {
      return context;
    }
    try {
      GlfwContext.start();
      return GlfwContext.open("beatgraph", 1, 1);
    } catch (GraphException noWindow) {
      throw new GraphException(DEVICE, "pictures need OpenGL 3.3, and none was found; " + INSTALL);
    }
  }

  /** Keeps LWJGL's advice on a missing library off the terminal, since we give our own. */
  static void silenceLoader() {
    if (Configuration.DEBUG_STREAM.get() == null && !Configuration.DEBUG.get(false)) {
      Configuration.DEBUG_STREAM.set(
          new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    }
  }

  /** Has LWJGL ask the current context for its functions, so that EGL needs no GLX library. */
  private static synchronized void bindFunctions() {
    if (!isBound) {
      Configuration.OPENGL_EXPLICIT_INIT.set(true);
      if (GL.getFunctionProvider() == null) {
        GL.create((FunctionProvider) name -> CURRENT.get().function(name));
      }
      isBound = true;
    }
  }

  /** Makes this the calling thread's context, at no cost if it already is. */
  public final void use() {
    GlContext current = CURRENT.get();
    if (current == this) {
      return;
    }
    if (current != null) {
      current.detach();
    }
    attach();
    CURRENT.set(this);
    if (capabilities == null) {
      bindFunctions();
      capabilities = GL.createCapabilities(true);
    }
    GL.setCapabilities(capabilities);
  }

  /** Destroys the context, and every object in it. */
  @Override
  public final void close() {
    if (CURRENT.get() == this) {
      detach();
      CURRENT.remove();
      GL.setCapabilities(null);
    }
    destroy();
  }

  abstract long function(ByteBuffer name);

  abstract void attach();

  abstract void detach();

  abstract void destroy();
}
