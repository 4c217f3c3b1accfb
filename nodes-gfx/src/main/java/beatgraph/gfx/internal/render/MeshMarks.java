package beatgraph.gfx.internal.render;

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

import beatgraph.gfx.internal.pass.Routine;
import beatgraph.gfx.internal.world.Lamp;
import beatgraph.gfx.internal.world.Piece;
import beatgraph.gfx.internal.world.Stage;
import beatgraph.gfx.internal.world.World;
import java.nio.FloatBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks in the stencil where meshes can darken anything, so that the costly passes leave the other
 * pixels out. Each channel of the shade has a bit.
 */
final class MeshMarks {
  /** The channel of occlusion, after those of the lamps. */
  static final int OCCLUSION = Stage.MOST_SHADOWS;

  private static final int ALL = 0xFF;

  private final World world;
  private final Volumes volumes;
  private final Feed feed;
  private final Shader shafts;
  private final Shader boxes;

  MeshMarks(World world, Volumes volumes, Routine.Store store) {
    this.world = world;
    this.volumes = volumes;
    feed = store.get(Feed.NEED);
    feed.reserve(world.items.length * Feed.INSTANCE_ROWS);
    shafts =
        store.get(new Shader.Source(List.of("SHAFT"), List.of("field.glsl", "mark.glsl"), null));
    boxes = store.get(new Shader.Source(List.of(), List.of("field.glsl", "mark.glsl"), null));
  }

  /** Sets a channel's bit for a lamp's shadows, or without a lamp for occlusion of this reach. */
  void mark(int channel, @Nullable Lamp lamp, double reach) {
    FloatBuffer into = feed.start();
    int count = 0;
    for (int i = 0; i < world.items.length; i++) {
      if (world.items[i].form() instanceof Piece && !world.boxes[i].isEmpty()) {
        count +=
            (lamp == null ? volumes.putOcclusion(into, i, reach) : volumes.putShadow(into, i, lamp))
                ? 1
                : 0;
      }
    }
    Switches.forCover(GL_GREATER);
    glColorMask(false, false, false, false);
    glEnable(GL_STENCIL_TEST);
    glStencilMask(1 << channel);
    glStencilFunc(GL_ALWAYS, ALL, ALL);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    (lamp == null ? boxes : shafts).use();
    feed.sendStream();
    feed.drawBoxes(count);
    glStencilMask(ALL);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glDisable(GL_STENCIL_TEST);
  }

  /** Draws a shader over the pixels that have any of these bits. */
  void cover(Shader shader, int bits) {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NOTEQUAL, 0, bits);
    shader.cover();
    glDisable(GL_STENCIL_TEST);
  }
}
