package beatgraph.gfx.internal.render;

import static org.lwjgl.opengl.GL11C.glColorMask;
import static org.lwjgl.opengl.GL20C.glUniform1i;

import beatgraph.gfx.internal.world.Lamp;
import beatgraph.gfx.internal.world.Region;
import beatgraph.gfx.internal.world.Stage;
import java.nio.FloatBuffer;

/**
 * The shadows and the occlusion that shapes cause. Each shape darkens the pixels of a volume around
 * it, so no shader ever loops over the scene.
 */
final class ShapeShade {
  private static final Region EVERYWHERE = box -> true;

  private final Batches batches;
  private final FrameBlock frame;
  private final Volumes volumes;
  private final Feed feed;

  ShapeShade(Batches batches, FrameBlock frame, Volumes volumes, Feed feed) {
    this.batches = batches;
    this.frame = frame;
    this.volumes = volumes;
    this.feed = feed;
  }

  /** Multiplies both into the bound target. */
  void draw(Stage stage) {
    batches.choose(EVERYWHERE);
    for (Batch batch : batches.all) {
      if (batch.field == null) {
        continue;
      }
      for (int channel = 0; channel < frame.casters.length; channel++) {
        int lamp = frame.casters[channel];
        Shader shader = lamp < 0 ? null : batch.use(Batch.Job.SHADOW);
        if (shader != null) {
          glColorMask(channel == 0, channel == 1, channel == 2, false);
          glUniform1i(shader.at("lamp"), lamp);
          drawShadows(batch, stage.lamps.get(lamp));
        }
      }
      if (stage.occlusion > 0 && batch.use(Batch.Job.OCCLUSION) != null) {
        glColorMask(false, false, false, true);
        drawOcclusion(batch, stage.occlusionReach);
      }
    }
    glColorMask(true, true, true, true);
  }

  private void drawShadows(Batch batch, Lamp lamp) {
    FloatBuffer into = feed.start();
    int count = 0;
    for (int i = 0; i < batch.chosenCount; i++) {
      count += volumes.putShadow(into, batch.chosen[i], lamp) ? 1 : 0;
    }
    batch.draw(count);
  }

  private void drawOcclusion(Batch batch, double reach) {
    FloatBuffer into = feed.start();
    int count = 0;
    for (int i = 0; i < batch.chosenCount; i++) {
      count += volumes.putOcclusion(into, batch.chosen[i], reach) ? 1 : 0;
    }
    batch.draw(count);
  }
}
