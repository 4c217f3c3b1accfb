package beatgraph.gfx.internal.scene.render;

import static org.lwjgl.opengl.GL11C.GL_BLEND;
import static org.lwjgl.opengl.GL11C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL11C.GL_GREATER;
import static org.lwjgl.opengl.GL11C.GL_LESS;
import static org.lwjgl.opengl.GL11C.GL_SRC_COLOR;
import static org.lwjgl.opengl.GL11C.GL_ZERO;
import static org.lwjgl.opengl.GL11C.glBlendFunc;
import static org.lwjgl.opengl.GL11C.glClear;
import static org.lwjgl.opengl.GL11C.glClearColor;
import static org.lwjgl.opengl.GL11C.glColorMask;
import static org.lwjgl.opengl.GL11C.glDepthFunc;
import static org.lwjgl.opengl.GL11C.glDepthMask;
import static org.lwjgl.opengl.GL11C.glDisable;
import static org.lwjgl.opengl.GL11C.glEnable;
import static org.lwjgl.opengl.GL14C.GL_FUNC_ADD;
import static org.lwjgl.opengl.GL14C.glBlendEquation;
import static org.lwjgl.opengl.GL32C.GL_DEPTH_CLAMP;

/** The depth and blend state for each pass of a 3D frame. */
final class GlState {
  private GlState() {}

  /** The nearest surface wins. */
  static void forSurfaces() {
    set(GL_LESS, true);
  }

  /** What is drawn multiplies the pixels whose surfaces lie in front of it. */
  static void forMultiply() {
    forOverlay(GL_GREATER);
    glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_ADD);
    glBlendFunc(GL_ZERO, GL_SRC_COLOR);
  }

  /** What is drawn replaces the pixels that pass this depth test, and writes no depth. */
  static void forOverlay(int comparison) {
    set(comparison, false);
  }

  /** Restores the state that every other pass expects. */
  static void reset() {
    set(GL_LESS, true);
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_DEPTH_CLAMP);
  }

  static void clearToWhite() {
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glClearColor(0, 0, 0, 0);
  }

  private static void set(int comparison, boolean writesDepth) {
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(comparison);
    glDepthMask(writesDepth);
    glDisable(GL_BLEND);
    glColorMask(true, true, true, true);
  }
}
