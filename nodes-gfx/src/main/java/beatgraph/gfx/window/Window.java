package beatgraph.gfx.window;

import static org.lwjgl.glfw.GLFW.GLFW_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_HIDDEN;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_NORMAL;
import static org.lwjgl.glfw.GLFW.GLFW_DONT_CARE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_REPEAT;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetVideoMode;
import static org.lwjgl.glfw.GLFW.glfwGetWindowMonitor;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSetFramebufferSizeCallback;
import static org.lwjgl.glfw.GLFW.glfwSetInputMode;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowMonitor;
import static org.lwjgl.glfw.GLFW.glfwSetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwShowWindow;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import beatgraph.core.live.LiveInput;
import beatgraph.core.node.Painter;
import beatgraph.core.node.Picture;
import beatgraph.gfx.internal.device.GlObjectCounter;
import beatgraph.gfx.internal.device.GlfwContext;
import beatgraph.gfx.internal.pipeline.PipelinePainter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFWVidMode;

/**
 * A window that shows pictures over black. It belongs to the thread that opened it, which on macOS
 * must be the first thread of a JVM started with {@code -XstartOnFirstThread}.
 */
public final class Window implements AutoCloseable {
  /** The keys that a window reports. */
  public enum Key {
    ESCAPE,
    F,
    SPACE,
    LEFT,
    RIGHT
  }

  /** Is told of keys, during {@link #show}. */
  @FunctionalInterface
  public interface Listener {
    /** A key went down. Left and Right repeat while they are held. */
    void pressed(Key key);
  }

  private static final double USUAL_REFRESH_RATE = 60;

  private final long handle;
  private final PipelinePainter painter;
  private final Listener listener;

  /** Keys wait here so that the listener runs outside GLFW's callback, where it may do anything. */
  private final Deque<Key> pressed = new ArrayDeque<>();

  private @Nullable KeyForwarder keyForwarder;
  private WindowBounds windowed;
  private int screenWidth;
  private int screenHeight;
  private double refreshRate;

  private Window(long handle, PipelinePainter painter, WindowBounds windowed, Listener listener) {
    this.handle = handle;
    this.painter = painter;
    this.windowed = windowed;
    this.listener = listener;
  }

  /**
   * Opens a window, no larger than the screen.
   *
   * @param width the pictures' width, whatever the window's size becomes
   * @throws GraphException if there is no display, or it cannot draw at this size
   */
  public static Window open(
      String title, int width, int height, boolean fullScreen, Listener listener) {
    GlfwContext.start();
    WindowBounds bounds = WindowBounds.centredOnScreen(width, height);
    GlfwContext context = GlfwContext.open(title, bounds.width(), bounds.height());
    Window window =
        new Window(
            context.window(), PipelinePainter.open(context, width, height), bounds, listener);
    window.appear(fullScreen);
    return window;
  }

  @SuppressWarnings("resource") // The context frees the callbacks.
  private void appear(boolean fullScreen) {
    glfwSetKeyCallback(handle, (window, key, scanCode, action, modifiers) -> onKey(key, action));
    glfwSetFramebufferSizeCallback(handle, (window, width, height) -> resize(width, height));
    glfwSetWindowPos(handle, windowed.x(), windowed.y());
    glfwShowWindow(handle);
    if (fullScreen) {
      toggleFullScreen();
    }
    readScreenState();
  }

  /** Returns the painter of this window's pictures. Closing either closes both. */
  public Painter painter() {
    return painter;
  }

  /** Sends a graph the keys that it uses, which the listener then does not get. */
  public void sendKeysTo(Supplier<LiveInput> input) {
    keyForwarder = new KeyForwarder(input);
  }

  /** Draws a picture, shows it at the screen's next refresh, and tells the listener of keys. */
  public void show(@Nullable Picture picture) {
    painter.show(picture, screenWidth, screenHeight);
    glfwSwapBuffers(handle);
    glfwPollEvents();
    while (!pressed.isEmpty()) {
      listener.pressed(pressed.remove());
    }
  }

  /** Returns whether the user has asked to close the window, or it is closed. */
  public boolean isClosed() {
    return painter.isClosed() || glfwWindowShouldClose(handle);
  }

  /** Fills the screen that the window is on, or goes back to the window. */
  public void toggleFullScreen() {
    if (painter.isClosed()) {
      return;
    }
    if (glfwGetWindowMonitor(handle) != 0) {
      glfwSetInputMode(handle, GLFW_CURSOR, GLFW_CURSOR_NORMAL);
      glfwSetWindowMonitor(
          handle,
          0,
          windowed.x(),
          windowed.y(),
          windowed.width(),
          windowed.height(),
          GLFW_DONT_CARE);
    } else {
      windowed = WindowBounds.ofWindow(handle);
      long monitor = windowed.monitor();
      GLFWVidMode mode = monitor == 0 ? null : glfwGetVideoMode(monitor);
      if (mode != null) {
        glfwSetInputMode(handle, GLFW_CURSOR, GLFW_CURSOR_HIDDEN);
        glfwSetWindowMonitor(handle, monitor, 0, 0, mode.width(), mode.height(), GLFW_DONT_CARE);
      }
    }
    readScreenState();
  }

  /** Returns the screen's refreshes in a second; 60 if it does not say. */
  public double refreshRate() {
    return refreshRate;
  }

  /** Returns how many OpenGL objects the window holds. It is slow. */
  public long glObjects() {
    painter.use();
    return GlObjectCounter.objects();
  }

  @Override
  public void close() {
    painter.close();
  }

  /**
   * Reads the size and the refresh rate. Some drivers forget the swap interval when these change.
   */
  private void readScreenState() {
    int[] width = {0};
    int[] height = {0};
    glfwGetFramebufferSize(handle, width, height);
    resize(width[0], height[0]);
    long monitor = WindowBounds.ofWindow(handle).monitor();
    GLFWVidMode mode = monitor == 0 ? null : glfwGetVideoMode(monitor);
    refreshRate = mode == null || mode.refreshRate() <= 0 ? USUAL_REFRESH_RATE : mode.refreshRate();
    painter.use();
    glfwSwapInterval(1);
  }

  private void resize(int width, int height) {
    screenWidth = width;
    screenHeight = height;
  }

  private void onKey(int code, int action) {
    if (keyForwarder != null && keyForwarder.offer(code, action)) {
      return;
    }
    Key key =
        switch (code) {
          case GLFW_KEY_ESCAPE -> Key.ESCAPE;
          case GLFW_KEY_F -> Key.F;
          case GLFW_KEY_SPACE -> Key.SPACE;
          case GLFW_KEY_LEFT -> Key.LEFT;
          case GLFW_KEY_RIGHT -> Key.RIGHT;
          default -> null;
        };
    boolean repeats = key == Key.LEFT || key == Key.RIGHT;
    if (key != null && (action == GLFW_PRESS || (action == GLFW_REPEAT && repeats))) {
      pressed.add(key);
    }
  }
}
