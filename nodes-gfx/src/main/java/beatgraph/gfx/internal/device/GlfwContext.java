package beatgraph.gfx.internal.device;

import static org.lwjgl.glfw.GLFW.GLFW_ANY_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_AUTO_ICONIFY;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_DEPTH_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_FORWARD_COMPAT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.GLFW_STENCIL_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwDefaultWindowHints;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwGetError;
import static org.lwjgl.glfw.GLFW.glfwGetProcAddress;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** A window's context. The window starts hidden. */
public final class GlfwContext extends GlContext {
  private static final Position WINDOW = Position.of("window");
  private static final String NO_DISPLAY =
      "; run it on a desktop, or use \"render\", which needs no display";

  private final long window;

  private GlfwContext(long window) {
    this.window = window;
  }

  /**
   * Connects to the display, unless that is done.
   *
   * @throws GraphException if there is none
   */
  public static synchronized void start() {
    boolean isX11 = Platform.get() == Platform.LINUX && isUnset("WAYLAND_DISPLAY");
    if (isX11 && isUnset("DISPLAY")) {
      throw new GraphException(
          WINDOW, "there is no display (DISPLAY and WAYLAND_DISPLAY are not set)" + NO_DISPLAY);
    }
    silenceLoader();
    try {
      // Left to choose, GLFW would try Wayland first, whose library complains on the terminal.
      glfwInitHint(GLFW_PLATFORM, isX11 ? GLFW_PLATFORM_X11 : GLFW_ANY_PLATFORM);
      if (!glfwInit()) {
        throw new GraphException(
            WINDOW, "cannot open the display (" + lastError() + ")" + NO_DISPLAY);
      }
    } catch (LinkageError | IllegalStateException failure) {
      throw new GraphException(WINDOW, "cannot start GLFW: " + failure.getMessage());
    }
  }

  /**
   * Creates a hidden window, after {@link #start}.
   *
   * @throws GraphException if the display has no OpenGL 3.3
   */
  public static GlfwContext open(String title, int width, int height) {
    glfwDefaultWindowHints();
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
    long window = glfwCreateWindow(width, height, title, 0, 0);
    if (window == 0) {
      throw new GraphException(
          WINDOW,
          "the display has no OpenGL 3.3 ("
              + lastError()
              + "); "
              + INSTALL
              + "; under X11, libgl1 too");
    }
    return new GlfwContext(window);
  }

  private static boolean isUnset(String variable) {
    return Objects.requireNonNullElse(System.getenv(variable), "").isEmpty();
  }

  private static String lastError() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer text = stack.callocPointer(1);
      glfwGetError(text);
      return Objects.requireNonNullElse(MemoryUtil.memUTF8Safe(text.get(0)), "no cause given");
    }
  }

  /** Returns GLFW's handle. */
  public long window() {
    return window;
  }

  @Override
  long function(ByteBuffer name) {
    return glfwGetProcAddress(name);
  }

  @Override
  void attach() {
    glfwMakeContextCurrent(window);
  }

  @Override
  void detach() {
    glfwMakeContextCurrent(0);
  }

  @Override
  void destroy() {
    Callbacks.glfwFreeCallbacks(window);
    glfwDestroyWindow(window);
  }
}
