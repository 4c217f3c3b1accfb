package beatgraph.gfx.window;

import static org.lwjgl.glfw.GLFW.glfwGetMonitorWorkarea;
import static org.lwjgl.glfw.GLFW.glfwGetMonitors;
import static org.lwjgl.glfw.GLFW.glfwGetPrimaryMonitor;
import static org.lwjgl.glfw.GLFW.glfwGetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;

import org.lwjgl.PointerBuffer;

/** A rectangle on the desktop. */
record WindowBounds(int x, int y, int width, int height) {
  /** Returns a picture's place in the middle of the main screen, shrunk to fit if need be. */
  static WindowBounds centredOnScreen(int width, int height) {
    long monitor = glfwGetPrimaryMonitor();
    WindowBounds screen = monitor == 0 ? new WindowBounds(0, 0, 1280, 720) : ofMonitor(monitor);
    return screen.centre(Math.max(1, width), Math.max(1, height));
  }

  static WindowBounds ofWindow(long window) {
    int[] x = {0};
    int[] y = {0};
    int[] width = {0};
    int[] height = {0};
    glfwGetWindowPos(window, x, y);
    glfwGetWindowSize(window, width, height);
    return new WindowBounds(x[0], y[0], width[0], height[0]);
  }

  private static WindowBounds ofMonitor(long monitor) {
    int[] x = {0};
    int[] y = {0};
    int[] width = {0};
    int[] height = {0};
    glfwGetMonitorWorkarea(monitor, x, y, width, height);
    return new WindowBounds(x[0], y[0], width[0], height[0]);
  }

  /** Returns a rectangle of this shape in the middle of this one, and no larger. */
  WindowBounds centre(int wantedWidth, int wantedHeight) {
    double scale =
        Math.min(1, Math.min((double) width / wantedWidth, (double) height / wantedHeight));
    int across = (int) Math.max(1, Math.round(wantedWidth * scale));
    int down = (int) Math.max(1, Math.round(wantedHeight * scale));
    return new WindowBounds(x + (width - across) / 2, y + (height - down) / 2, across, down);
  }

  /** Returns the monitor under the rectangle's middle, or else the main one; 0 if there is none. */
  long monitor() {
    PointerBuffer monitors = glfwGetMonitors();
    for (int i = 0; monitors != null && i < monitors.limit(); i++) {
      if (ofMonitor(monitors.get(i)).contains(x + width / 2, y + height / 2)) {
        return monitors.get(i);
      }
    }
    return glfwGetPrimaryMonitor();
  }

  private boolean contains(int pointX, int pointY) {
    return pointX >= x && pointX < x + width && pointY >= y && pointY < y + height;
  }
}
