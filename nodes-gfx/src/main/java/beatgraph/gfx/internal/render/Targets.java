package beatgraph.gfx.internal.render;

import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT1;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT24;
import static org.lwjgl.opengl.GL33C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_R11F_G11F_B10F;
import static org.lwjgl.opengl.GL33C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGBA16F;
import static org.lwjgl.opengl.GL33C.GL_RGBA32F;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL33C.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL33C.glDrawBuffers;
import static org.lwjgl.opengl.GL33C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL33C.glRenderbufferStorage;
import static org.lwjgl.opengl.GL33C.glViewport;

import beatgraph.core.graph.GraphException;
import beatgraph.gfx.internal.draw.Target;
import beatgraph.gfx.internal.pass.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The pictures that a scene goes through. All scenes of one size take turns with them. */
final class Targets implements Routine.Tool {
  record Size(int width, int height) implements Routine.Need<Targets> {
    @Override
    public Targets make() {
      return new Targets(width, height);
    }
  }

  final int width;
  final int height;

  /** Its framebuffer draws into the next three too. */
  final Target geometry;

  final Target bases;
  final Target normals;
  final Target glows;

  /** The light that three lamps get through, and in alpha how open the surface is. */
  final Target shades;

  /** What meshes add to that, before it is blurred. */
  final Target grainyShades;

  final Target lit;
  private final int depth = glGenRenderbuffers();
  private final List<Target> all = new ArrayList<>();

  private Targets(int width, int height) {
    this.width = width;
    this.height = height;
    try {
      glBindRenderbuffer(GL_RENDERBUFFER, depth);
      glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, width, height);
      shades = add(GL_RGBA8);
      grainyShades = add(GL_RGBA8);
      lit = add(GL_RGBA16F);
      bases = add(GL_RGBA8);
      normals = add(GL_RGBA16F);
      glows = add(GL_R11F_G11F_B10F);
      geometry = add(GL_RGBA32F);
    } catch (GraphException noRoom) {
      delete();
      throw noRoom;
    }
    Target[] further = {bases, normals, glows};
    for (int i = 0; i < further.length; i++) {
      glFramebufferTexture2D(
          GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1 + i, GL_TEXTURE_2D, further[i].texture(), 0);
    }
    glDrawBuffers(IntStream.range(0, 4).map(i -> GL_COLOR_ATTACHMENT0 + i).toArray());
  }

  private Target add(int format) {
    Target target = Target.create(format, width, height);
    all.add(target);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth);
    return target;
  }

  void drawInto(Target target) {
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer());
    glViewport(0, 0, width, height);
  }

  @Override
  public void delete() {
    all.forEach(Target::delete);
    glDeleteRenderbuffers(depth);
  }
}
