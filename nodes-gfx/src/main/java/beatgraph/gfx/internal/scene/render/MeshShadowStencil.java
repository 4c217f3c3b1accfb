package beatgraph.gfx.internal.scene.render;

import static org.lwjgl.opengl.GL11C.GL_ALWAYS;
import static org.lwjgl.opengl.GL11C.GL_GREATER;
import static org.lwjgl.opengl.GL11C.GL_KEEP;
import static org.lwjgl.opengl.GL11C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL11C.GL_REPLACE;
import static org.lwjgl.opengl.GL11C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL11C.glColorMask;
import static org.lwjgl.opengl.GL11C.glDisable;
import static org.lwjgl.opengl.GL11C.glEnable;
import static org.lwjgl.opengl.GL11C.glStencilFunc;
import static org.lwjgl.opengl.GL11C.glStencilMask;
import static org.lwjgl.opengl.GL11C.glStencilOp;

import beatgraph.gfx.internal.pipeline.pass.CustomRenderer;
import beatgraph.gfx.internal.scene.graph.FlatSceneGraph;
import beatgraph.gfx.internal.scene.graph.MeshDrawable;
import beatgraph.gfx.internal.scene.graph.SceneDescription;
import beatgraph.gfx.internal.scene.graph.SceneLight;
import java.nio.FloatBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks in the stencil where meshes can darken anything, so that the costly passes leave the other
 * pixels out. Each channel of the shade has a bit.
 */
final class MeshShadowStencil {
  /** The channel of occlusion, after those of the lamps. */
  static final int OCCLUSION = SceneDescription.MOST_SHADOWS;

  private static final int ALL = 0xFF;

  private final FlatSceneGraph world;
  private final ShadowVolumes volumes;
  private final FrameUploader uploader;
  private final SceneShader shafts;
  private final SceneShader boxes;

  MeshShadowStencil(
      FlatSceneGraph world, ShadowVolumes volumes, CustomRenderer.ResourceStore store) {
    this.world = world;
    this.volumes = volumes;
    uploader = store.get(FrameUploader.NEED);
    uploader.reserve(world.items.length * FrameUploader.INSTANCE_ROWS);
    shafts =
        store.get(
            new SceneShader.SceneShaderKey(
                List.of("SHAFT"), List.of("field.glsl", "mark.glsl"), null));
    boxes =
        store.get(
            new SceneShader.SceneShaderKey(List.of(), List.of("field.glsl", "mark.glsl"), null));
  }

  /** Sets a channel's bit for a lamp's shadows, or without a lamp for occlusion of this reach. */
  void mark(int channel, @Nullable SceneLight light, double reach) {
    FloatBuffer into = uploader.start();
    int count = 0;
    for (int i = 0; i < world.items.length; i++) {
      if (world.items[i].form() instanceof MeshDrawable && !world.boxes[i].isEmpty()) {
        count +=
            (light == null
                    ? volumes.putOcclusion(into, i, reach)
                    : volumes.putShadow(into, i, light))
                ? 1
                : 0;
      }
    }
    GlState.forCover(GL_GREATER);
    glColorMask(false, false, false, false);
    glEnable(GL_STENCIL_TEST);
    glStencilMask(1 << channel);
    glStencilFunc(GL_ALWAYS, ALL, ALL);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    (light == null ? boxes : shafts).use();
    uploader.sendStream();
    uploader.drawBoxes(count);
    glStencilMask(ALL);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glDisable(GL_STENCIL_TEST);
  }

  /** Draws a shader over the pixels that have any of these bits. */
  void cover(SceneShader shader, int bits) {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NOTEQUAL, 0, bits);
    shader.cover();
    glDisable(GL_STENCIL_TEST);
  }
}
