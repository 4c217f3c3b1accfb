package beatgraph.gfx.internal.draw;

import static org.lwjgl.opengl.GL11C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.glDeleteTextures;
import static org.lwjgl.opengl.GL11C.glGetError;
import static org.lwjgl.opengl.GL30C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL30C.glBindFramebuffer;
import static org.lwjgl.opengl.GL30C.glCheckFramebufferStatus;
import static org.lwjgl.opengl.GL30C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL30C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL30C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.glClear;

import beatgraph.core.graph.GraphException;
import beatgraph.gfx.internal.device.Context;

/** A texture that can be drawn into. */
public record Target(int texture, int framebuffer) {
  /**
   * Creates a target.
   *
   * @throws GraphException if the device has no room for it
   */
  public static Target create(int format, int width, int height) {
    int texture = Textures.create(format, width, height);
    Target target = new Target(texture, glGenFramebuffers());
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    if (glGetError() != GL_NO_ERROR
        || glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
      target.delete();
      throw new GraphException(
          Context.DEVICE,
          "the device has no room for a picture of "
              + width
              + "x"
              + height
              + "; use a lower resolution");
    }
    return target;
  }

  void clear() {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClear(GL_COLOR_BUFFER_BIT);
  }

  public void delete() {
    glDeleteFramebuffers(framebuffer);
    glDeleteTextures(texture);
  }
}
