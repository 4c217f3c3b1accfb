package beatgraph.gfx.internal.render;

import beatgraph.gfx.internal.field.Field;
import beatgraph.gfx.internal.field.Solid;
import beatgraph.gfx.internal.world.Floats;
import beatgraph.gfx.internal.world.Lamp;
import beatgraph.gfx.internal.world.Placed;
import beatgraph.gfx.internal.world.Region;
import beatgraph.gfx.internal.world.Shaft;
import beatgraph.gfx.internal.world.World;
import java.nio.FloatBuffer;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector4d;

/**
 * Writes the volumes in which things can darken others. The hierarchy tells what lies in each: how
 * long a shadow must be, and whether there is anything to darken at all.
 */
final class Volumes {
  /** The longest shadow, in distances from the camera to its target. */
  private static final double LONGEST = 100;

  private final World world;
  private final FrameBlock frame;
  private final int[] found;
  private final Shaft shaft = new Shaft();
  private final Region.Around around = new Region.Around();
  private final Matrix4x3d inward = new Matrix4x3d();
  private final Vector3d point = new Vector3d();
  private final Vector3d normal = new Vector3d();

  /** The plane at which the shadow ends; all 0 if there is none. */
  private final Vector4d ground = new Vector4d();

  Volumes(World world, FrameBlock frame) {
    this.world = world;
    this.frame = frame;
    found = new int[world.items.length];
  }

  /**
   * Writes an instance for an item's shadow. Returns false, with nothing written, if it has none.
   */
  boolean putShadow(FloatBuffer into, int index, Lamp lamp) {
    Placed item = world.items[index];
    // A shape round the camera is a room, and one round the lamp is its bulb.
    if (holds(index, frame.eye.position)
        || (lamp.kind != Lamp.Kind.DIRECTIONAL && holds(index, lamp.worldPosition))) {
      return false;
    }
    boolean isAimed =
        !world.boxes[index].isEndless()
            && shaft.aim(world.boxes[index].centre, item.radius(), lamp);
    ground.zero();
    double length = isAimed ? shadowLength(index) : surroundCamera();
    if (length > 0) {
      Floats.put(into, item.toWorld);
      Floats.put(into, shaft.start, shaft.radius);
      Floats.put(
          into, shaft.start.fma(length, shaft.axis, point), isAimed ? shaft.spread * length : -1);
      Floats.put(into, ground.x, ground.y, ground.z, ground.w);
      Batch.putForm(into, item.form(), item.form() instanceof Field field ? field.depth() : 0);
    }
    return length > 0;
  }

  /** The same for its occlusion. */
  boolean putOcclusion(FloatBuffer into, int index, double mostReach) {
    Placed item = world.items[index];
    double reach =
        item.form() instanceof Field ? Math.min(mostReach, 1.5 * item.radius()) : mostReach;
    boolean darkens =
        (!isConvex(item) || world.bvh.search(around.set(world.boxes[index], reach), found) > 1)
            && !holds(index, frame.eye.position);
    if (darkens) {
      Batch.put(into, item, reach);
    }
    return darkens;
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
        double end = shaft.endAbove(point, normal);
        if (end > 0
            && end < LONGEST * frame.focus
            && frame.eye.position.dot(normal) > point.dot(normal)) {
          // Nothing below it is seen.
          ground.set(normal, -point.dot(normal));
          return end;
        }
        length = Math.max(length, end);
      } else if (found[i] != caster || !isConvex(other)) {
        length = Math.max(length, shaft.endOf(world.boxes[found[i]]));
      }
    }
    return Math.min(length, LONGEST * frame.focus);
  }

  private static boolean isConvex(Placed item) {
    return item.form() instanceof Field field && field.isConvex();
  }

  private boolean holds(int index, Vector3d at) {
    Placed item = world.items[index];
    if (!(item.form() instanceof Field field)
        || world.boxes[index].distance(at.x, at.y, at.z) > 0) {
      return false;
    }
    item.toWorld.invert(inward).transformPosition(at, point);
    return field.isKnown() && field.distance(point.x, point.y, point.z) < 0;
  }
}
