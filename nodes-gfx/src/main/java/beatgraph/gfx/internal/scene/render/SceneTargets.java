package beatgraph.gfx.internal.scene.render;

import static org.lwjgl.opengl.GL11C.GL_RGBA8;
import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.glViewport;
import static org.lwjgl.opengl.GL20C.glDrawBuffers;
import static org.lwjgl.opengl.GL30C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL30C.GL_COLOR_ATTACHMENT1;
import static org.lwjgl.opengl.GL30C.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL30C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL30C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL30C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL30C.GL_RGBA16F;
import static org.lwjgl.opengl.GL30C.GL_RGBA32F;
import static org.lwjgl.opengl.GL30C.glBindFramebuffer;
import static org.lwjgl.opengl.GL30C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL30C.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL30C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL30C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL30C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL30C.glRenderbufferStorage;

import beatgraph.core.graph.GraphException;
import beatgraph.gfx.internal.device.RenderTarget;
import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The G-buffer and the other render targets of a scene. All scenes of one size share them. */
final class SceneTargets implements CustomRenderer.GpuResource {
  record SceneTargetsKey(int width, int height)
      implements CustomRenderer.ResourceKey<SceneTargets> {
    @Override
    public SceneTargets make() {
      return new SceneTargets(width, height);
    }
  }

  final int width;
  final int height;

  /** Its framebuffer draws into the next three too. */
  final RenderTarget geometry;

  final RenderTarget baseColors;
  final RenderTarget normals;
  final RenderTarget emission;

  /** How much of each of three lights gets through, and in alpha how much ambient light does. */
  final RenderTarget shadowMask;

  /** The meshes' part of that mask, before it is blurred. */
  final RenderTarget noisyShadowMask;

  final RenderTarget lit;

  private final int depth = glGenRenderbuffers();
  private final List<RenderTarget> all = new ArrayList<>();

  private SceneTargets(int width, int height) {
    this.width = width;
    this.height = height;
    try {
      glBindRenderbuffer(GL_RENDERBUFFER, depth);
      glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH24_STENCIL8, width, height);
      shadowMask = add(GL_RGBA8);
      noisyShadowMask = add(GL_RGBA8);
      lit = add(GL_RGBA16F);
      baseColors = add(GL_RGBA8);
      normals = add(GL_RGBA16F);
      emission = add(GL_RGBA16F);
      geometry = add(GL_RGBA32F);
    } catch (GraphException noRoom) {
      delete();
      throw noRoom;
    }
    RenderTarget[] further = {baseColors, normals, emission};
    for (int i = 0; i < further.length; i++) {
      glFramebufferTexture2D(
          GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1 + i, GL_TEXTURE_2D, further[i].texture(), 0);
    }
    glDrawBuffers(IntStream.range(0, 4).map(i -> GL_COLOR_ATTACHMENT0 + i).toArray());
  }

  private RenderTarget add(int format) {
    RenderTarget target = RenderTarget.create(format, width, height);
    all.add(target);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, depth);
    return target;
  }

  void drawInto(RenderTarget target) {
    glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer());
    glViewport(0, 0, width, height);
  }

  @Override
  public void delete() {
    all.forEach(RenderTarget::delete);
    glDeleteRenderbuffers(depth);
  }
}
