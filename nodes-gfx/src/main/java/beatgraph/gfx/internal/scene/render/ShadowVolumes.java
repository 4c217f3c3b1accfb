package beatgraph.gfx.internal.scene.render;

import beatgraph.gfx.internal.scene.graph.FlatSceneGraph;
import beatgraph.gfx.internal.scene.graph.NodeInstance;
import beatgraph.gfx.internal.scene.graph.QueryRegion;
import beatgraph.gfx.internal.scene.graph.SceneLight;
import beatgraph.gfx.internal.scene.graph.ShadowCone;
import beatgraph.gfx.internal.scene.graph.Vec4Writer;
import beatgraph.gfx.internal.scene.sdf.DistanceField;
import beatgraph.gfx.internal.scene.sdf.SolidKind;
import java.nio.FloatBuffer;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector4d;

/**
 * Writes the volumes in which things can darken others. The hierarchy tells what lies in each: how
 * long a shadow must be, and whether there is anything to darken at all.
 */
final class ShadowVolumes {
  /** The longest shadow, in distances from the camera to its target. */
  private static final double LONGEST = 100;

  private final FlatSceneGraph world;
  private final FrameUniforms frame;
  private final int[] found;
  private final ShadowCone cone = new ShadowCone();
  private final QueryRegion.BoxRegion around = new QueryRegion.BoxRegion();
  private final Matrix4x3d inward = new Matrix4x3d();
  private final Vector3d point = new Vector3d();
  private final Vector3d normal = new Vector3d();

  /** The plane at which the shadow ends; all 0 if there is none. */
  private final Vector4d ground = new Vector4d();

  ShadowVolumes(FlatSceneGraph world, FrameUniforms frame) {
    this.world = world;
    this.frame = frame;
    found = new int[world.items.length];
  }

  /**
   * Writes an instance for an item's shadow. Returns false, with nothing written, if it has none.
   */
  boolean putShadow(FloatBuffer into, int index, SceneLight light) {
    NodeInstance item = world.items[index];
    // A shape round the camera is a room, and one round the lamp is its bulb.
    if (holds(index, frame.sceneCamera.position)
        || (light.kind != SceneLight.LightKind.DIRECTIONAL && holds(index, light.worldPosition))) {
      return false;
    }
    boolean isAimed =
        !world.boxes[index].isEndless()
            && cone.aim(world.boxes[index].centre, item.radius(), light);
    ground.zero();
    double length = isAimed ? shadowLength(index) : surroundCamera();
    if (length > 0) {
      Vec4Writer.put(into, item.toWorld);
      Vec4Writer.put(into, cone.start, cone.radius);
      Vec4Writer.put(
          into, cone.start.fma(length, cone.axis, point), isAimed ? cone.spread * length : -1);
      Vec4Writer.put(into, ground.x, ground.y, ground.z, ground.w);
      DrawBatch.putForm(
          into, item.form(), item.form() instanceof DistanceField field ? field.depth() : 0);
    }
    return length > 0;
  }

  /** The same for its occlusion. */
  boolean putOcclusion(FloatBuffer into, int index, double mostReach) {
    NodeInstance item = world.items[index];
    double reach =
        item.form() instanceof DistanceField ? Math.min(mostReach, 1.5 * item.radius()) : mostReach;
    boolean darkens =
        (!isConvex(item) || world.bvh.search(around.set(world.boxes[index], reach), found) > 1)
            && !holds(index, frame.sceneCamera.position);
    if (darkens) {
      DrawBatch.put(into, item, reach);
    }
    return darkens;
  }

  private double surroundCamera() {
    cone.radius = LONGEST * frame.focus;
    cone.spread = 0;
    frame.sceneCamera.position.fma(-cone.radius, cone.axis.set(0, 1, 0), cone.start);
    return 2 * cone.radius;
  }

  /** Returns how far along the shaft the last thing lies that the shadow may fall on. */
  private double shadowLength(int caster) {
    double length = 0;
    int count = world.bvh.search(cone, found);
    for (int i = 0; i < count; i++) {
      NodeInstance other = world.items[found[i]];
      if (other.form() instanceof DistanceField field && field.isPlain(SolidKind.PLANE)) {
        other.toWorld.getTranslation(point);
        other.toWorld.invert(inward);
        normal.set(inward.m01(), inward.m11(), inward.m21()).normalize();
        double end = cone.endAbove(point, normal);
        if (end > 0
            && end < LONGEST * frame.focus
            && frame.sceneCamera.position.dot(normal) > point.dot(normal)) {
          // Nothing below it is seen.
          ground.set(normal, -point.dot(normal));
          return end;
        }
        length = Math.max(length, end);
      } else if (found[i] != caster || !isConvex(other)) {
        length = Math.max(length, cone.endOf(world.boxes[found[i]]));
      }
    }
    return Math.min(length, LONGEST * frame.focus);
  }

  private static boolean isConvex(NodeInstance item) {
    return item.form() instanceof DistanceField field && field.isConvex();
  }

  private boolean holds(int index, Vector3d at) {
    NodeInstance item = world.items[index];
    if (!(item.form() instanceof DistanceField field)
        || world.boxes[index].distance(at.x, at.y, at.z) > 0) {
      return false;
    }
    item.toWorld.invert(inward).transformPosition(at, point);
    return field.isKnown() && field.distance(point.x, point.y, point.z) < 0;
  }
}
