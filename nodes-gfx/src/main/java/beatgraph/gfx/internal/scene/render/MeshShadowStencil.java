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
 * Marks in the stencil buffer where meshes can darken anything, so that the expensive passes skip
 * the other pixels. Each channel of the shadow mask has one bit.
 */
final class MeshShadowStencil {
  /** The channel for occlusion, after those of the lights. */
  static final int OCCLUSION = SceneDescription.MOST_SHADOWS;

  private static final int ALL = 0xFF;

  private final FlatSceneGraph sceneGraph;
  private final ShadowBoundsWriter shadowBounds;
  private final FrameUploader uploader;
  private final SceneShader coneShader;
  private final SceneShader boxShader;

  MeshShadowStencil(
      FlatSceneGraph sceneGraph,
      ShadowBoundsWriter shadowBounds,
      CustomRenderer.ResourceStore store) {
    this.sceneGraph = sceneGraph;
    this.shadowBounds = shadowBounds;
    uploader = store.get(FrameUploader.KEY);
    uploader.reserve(sceneGraph.items.length * FrameUploader.INSTANCE_ROWS);
    coneShader =
        store.get(
            new SceneShader.SceneShaderKey(
                List.of("SHAFT"), List.of("field.glsl", "mark.glsl"), null));
    boxShader =
        store.get(
            new SceneShader.SceneShaderKey(List.of(), List.of("field.glsl", "mark.glsl"), null));
  }

  /** Sets a channel's bit for a light's shadows or, with no light, for occlusion of this range. */
  void mark(int channel, @Nullable SceneLight light, double reach) {
    FloatBuffer into = uploader.start();
    int count = 0;
    for (int i = 0; i < sceneGraph.items.length; i++) {
      if (sceneGraph.items[i].drawable() instanceof MeshDrawable
          && !sceneGraph.boxes[i].isEmpty()) {
        count +=
            (light == null
                    ? shadowBounds.putOcclusion(into, i, reach)
                    : shadowBounds.putShadow(into, i, light))
                ? 1
                : 0;
      }
    }
    GlState.forOverlay(GL_GREATER);
    glColorMask(false, false, false, false);
    glEnable(GL_STENCIL_TEST);
    glStencilMask(1 << channel);
    glStencilFunc(GL_ALWAYS, ALL, ALL);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    (light == null ? boxShader : coneShader).use();
    uploader.uploadVertices();
    uploader.drawBoxes(count);
    glStencilMask(ALL);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glDisable(GL_STENCIL_TEST);
  }

  /** Draws a shader over the pixels that have any of these bits. */
  void drawMasked(SceneShader shader, int bits) {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NOTEQUAL, 0, bits);
    shader.drawFullScreen();
    glDisable(GL_STENCIL_TEST);
  }
}
