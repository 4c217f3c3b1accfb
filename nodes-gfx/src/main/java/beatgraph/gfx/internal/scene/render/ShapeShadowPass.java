package beatgraph.gfx.internal.scene.render;

import static org.lwjgl.opengl.GL11C.glColorMask;
import static org.lwjgl.opengl.GL20C.glUniform1i;

import beatgraph.gfx.internal.scene.graph.QueryRegion;
import beatgraph.gfx.internal.scene.graph.SceneDescription;
import beatgraph.gfx.internal.scene.graph.SceneLight;
import java.nio.FloatBuffer;

/**
 * Draws the shadows and the ambient occlusion that distance-field shapes cast. Each shape darkens
 * only the pixels of a volume around it, so no shader loops over the scene.
 */
final class ShapeShadowPass {
  private static final QueryRegion EVERYWHERE = box -> true;

  private final DrawBatches batches;
  private final FrameUniforms frame;
  private final ShadowBoundsWriter shadowBounds;
  private final FrameUploader uploader;

  ShapeShadowPass(
      DrawBatches batches,
      FrameUniforms frame,
      ShadowBoundsWriter shadowBounds,
      FrameUploader uploader) {
    this.batches = batches;
    this.frame = frame;
    this.shadowBounds = shadowBounds;
    this.uploader = uploader;
  }

  /** Multiplies shadows and occlusion into the bound target. */
  void draw(SceneDescription scene) {
    batches.choose(EVERYWHERE);
    for (DrawBatch batch : batches.all) {
      if (batch.field == null) {
        continue;
      }
      for (int channel = 0; channel < frame.shadowLights.length; channel++) {
        int lightIndex = frame.shadowLights[channel];
        SceneShader shader = lightIndex < 0 ? null : batch.use(DrawBatch.BatchPurpose.SHADOW);
        if (shader != null) {
          glColorMask(channel == 0, channel == 1, channel == 2, false);
          glUniform1i(shader.location("lamp"), lightIndex);
          drawShadows(batch, scene.lights.get(lightIndex));
        }
      }
      if (scene.occlusion > 0 && batch.use(DrawBatch.BatchPurpose.OCCLUSION) != null) {
        glColorMask(false, false, false, true);
        drawOcclusion(batch, scene.occlusionReach);
      }
    }
    glColorMask(true, true, true, true);
  }

  private void drawShadows(DrawBatch batch, SceneLight light) {
    FloatBuffer into = uploader.start();
    int count = 0;
    for (int i = 0; i < batch.chosenCount; i++) {
      count += shadowBounds.putShadow(into, batch.chosen[i], light) ? 1 : 0;
    }
    batch.draw(count);
  }

  private void drawOcclusion(DrawBatch batch, double reach) {
    FloatBuffer into = uploader.start();
    int count = 0;
    for (int i = 0; i < batch.chosenCount; i++) {
      count += shadowBounds.putOcclusion(into, batch.chosen[i], reach) ? 1 : 0;
    }
    batch.draw(count);
  }
}
