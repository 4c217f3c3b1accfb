package beatgraph.gfx.internal.render;

import static org.lwjgl.opengl.GL33C.glColorMask;
import static org.lwjgl.opengl.GL33C.glUniform1i;

import beatgraph.gfx.internal.field.Field;
import beatgraph.gfx.internal.field.Solid;
import beatgraph.gfx.internal.world.Floats;
import beatgraph.gfx.internal.world.Lamp;
import beatgraph.gfx.internal.world.Placed;
import beatgraph.gfx.internal.world.Region;
import beatgraph.gfx.internal.world.Shaft;
import beatgraph.gfx.internal.world.Stage;
import beatgraph.gfx.internal.world.World;
import java.nio.FloatBuffer;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;

/**
 * The shadows and the occlusion that shapes cause. Each shape darkens the pixels of a volume around
 * it, so no shader ever loops over the scene. The hierarchy tells what lies in that volume: how
 * long a shadow must be, and whether there is anything to darken at all.
 */
final class ShapeShade {
  private static final Region EVERYWHERE = box -> true;

  /** The longest shadow, in distances from the camera to its target. */
  private static final double LONGEST = 100;

  private final World world;
  private final Batches batches;
  private final FrameBlock frame;
  private final Feed feed;
  private final int[] found;
  private final Shaft shaft = new Shaft();
  private final Region.Around around = new Region.Around();
  private final Matrix4x3d inward = new Matrix4x3d();
  private final Vector3d point = new Vector3d();
  private final Vector3d normal = new Vector3d();

  ShapeShade(World world, Batches batches, FrameBlock frame, Feed feed) {
    this.world = world;
    this.batches = batches;
    this.frame = frame;
    this.feed = feed;
    found = new int[world.items.length];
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
      int index = batch.chosen[i];
      Placed item = world.items[index];
      boolean isNear = lamp.kind != Lamp.Kind.DIRECTIONAL;
      // A shape round the camera is a room, and one round the lamp is its bulb.
      if (holds(index, frame.eye.position) || (isNear && holds(index, lamp.worldPosition))) {
        continue;
      }
      double length;
      if (!world.boxes[index].isEndless() && shaft.aim(world.boxes[index].centre, item.radius(), lamp)) {
        length = shadowLength(index);
      } else {
        length = surroundCamera();
      }
      if (length > 0) {
        Floats.put(into, item.toWorld);
        Floats.put(into, shaft.start, shaft.radius);
        Floats.put(into, shaft.start.fma(length, shaft.axis, point), shaft.radius + shaft.spread * length);
        Floats.put(into, 0, 0, 0, 0);
        Batch.putForm(into, item.form(), 0);
        count++;
      }
    }
    batch.draw(count);
  }

  private double surroundCamera() {
    shaft.radius = LONGEST * frame.focus;
    shaft.spread = 0;
    frame.eye.position.fma(-shaft.radius, shaft.axis.set(0, 1, 0), shaft.start);
    return 2 * shaft.radius;
  }

  /** Returns how far along the shaft the last thing lies that the shadow may fall on. */
  private double shadowLength(int caster) {
    double length = 0;
    int count = world.bvh.search(shaft, found);
    for (int i = 0; i < count; i++) {
      Placed other = world.items[found[i]];
      if (other.form() instanceof Field field && field.isPlain(Solid.PLANE)) {
        other.toWorld.getTranslation(point);
        other.toWorld.invert(inward);
        normal.set(inward.m01(), inward.m11(), inward.m21()).normalize();
        length = Math.max(length, shaft.endAbove(point, normal));
      } else if (found[i] != caster || !isConvex(other)) {
        length = Math.max(length, shaft.endOf(world.boxes[found[i]]));
      }
    }
    return Math.min(length, LONGEST * frame.focus);
  }

  private void drawOcclusion(Batch batch, double mostReach) {
    FloatBuffer into = feed.start();
    int count = 0;
    for (int i = 0; i < batch.chosenCount; i++) {
      int index = batch.chosen[i];
      Placed item = world.items[index];
      double reach = Math.min(mostReach, 1.5 * item.radius());
      int near = world.bvh.search(around.set(world.boxes[index], reach), found);
      if ((near > 1 || !isConvex(item)) && !holds(index, frame.eye.position)) {
        Batch.put(into, item, reach);
        count++;
      }
    }
    batch.draw(count);
  }

  private static boolean isConvex(Placed item) {
    return ((Field) item.form()).isConvex();
  }

  private boolean holds(int index, Vector3d at) {
    if (world.boxes[index].distance(at.x, at.y, at.z) > 0) {
      return false;
    }
    Placed item = world.items[index];
    item.toWorld.invert(inward).transformPosition(at, point);
    Field field = (Field) item.form();
    return field.isKnown() && field.distance(point.x, point.y, point.z) < 0;
  }
}
