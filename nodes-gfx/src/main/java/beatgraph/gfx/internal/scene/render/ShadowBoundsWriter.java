package beatgraph.gfx.internal.scene.render;

import beatgraph.gfx.internal.scene.graph.FlatSceneGraph;
import beatgraph.gfx.internal.scene.graph.QueryRegion;
import beatgraph.gfx.internal.scene.graph.SceneLight;
import beatgraph.gfx.internal.scene.graph.SceneNodeInstance;
import beatgraph.gfx.internal.scene.graph.ShadowCone;
import beatgraph.gfx.internal.scene.graph.Vec4Writer;
import beatgraph.gfx.internal.scene.sdf.DistanceField;
import beatgraph.gfx.internal.scene.sdf.SolidKind;
import java.nio.FloatBuffer;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector4d;

/**
 * Writes instances that bound where an item's shadow or occlusion can fall. A BVH query gives how
 * long a shadow must be, and whether there is anything to darken at all.
 */
final class ShadowBoundsWriter {
  /** The longest shadow, in distances from the camera to its target. */
  private static final double LONGEST = 100;

  private final FlatSceneGraph sceneGraph;
  private final FrameUniforms frame;
  private final int[] found;
  private final ShadowCone cone = new ShadowCone();
  private final QueryRegion.BoxRegion around = new QueryRegion.BoxRegion();
  private final Matrix4x3d toLocal = new Matrix4x3d();
  private final Vector3d point = new Vector3d();
  private final Vector3d normal = new Vector3d();

  /** The plane at which the shadow ends; all 0 if there is none. */
  private final Vector4d ground = new Vector4d();

  ShadowBoundsWriter(FlatSceneGraph sceneGraph, FrameUniforms frame) {
    this.sceneGraph = sceneGraph;
    this.frame = frame;
    found = new int[sceneGraph.items.length];
  }

  /**
   * Writes an instance for an item's shadow. Returns false, with nothing written, if it has none.
   */
  boolean putShadow(FloatBuffer into, int index, SceneLight light) {
    SceneNodeInstance item = sceneGraph.items[index];
    // A shape around the camera is a room, and one around the light is its bulb: neither casts a
    // shadow.
    if (contains(index, frame.sceneCamera.position)
        || (light.kind != SceneLight.LightKind.DIRECTIONAL
            && contains(index, light.worldPosition))) {
      return false;
    }
    boolean isAimed =
        !sceneGraph.boxes[index].isEndless()
            && cone.aim(sceneGraph.boxes[index].centre, item.radius(), light);
    ground.zero();
    double length = isAimed ? shadowLength(index) : surroundCamera();
    if (length > 0) {
      Vec4Writer.put(into, item.toWorld);
      Vec4Writer.put(into, cone.start, cone.radius);
      Vec4Writer.put(
          into, cone.start.fma(length, cone.axis, point), isAimed ? cone.spread * length : -1);
      Vec4Writer.put(into, ground.x, ground.y, ground.z, ground.w);
      DrawBatch.putDrawable(
          into,
          item.drawable(),
          item.drawable() instanceof DistanceField field ? field.depth() : 0);
    }
    return length > 0;
  }

  /** The same for its occlusion. */
  boolean putOcclusion(FloatBuffer into, int index, double mostReach) {
    SceneNodeInstance item = sceneGraph.items[index];
    double reach =
        item.drawable() instanceof DistanceField
            ? Math.min(mostReach, 1.5 * item.radius())
            : mostReach;
    boolean darkens =
        (!isConvex(item)
                || sceneGraph.bvh.search(around.set(sceneGraph.boxes[index], reach), found) > 1)
            && !contains(index, frame.sceneCamera.position);
    if (darkens) {
      DrawBatch.put(into, item, reach);
    }
    return darkens;
  }

  private double surroundCamera() {
    cone.radius = LONGEST * frame.targetDistance;
    cone.spread = 0;
    frame.sceneCamera.position.fma(-cone.radius, cone.axis.set(0, 1, 0), cone.start);
    return 2 * cone.radius;
  }

  /** Returns the distance along the cone to the farthest item that the shadow may fall on. */
  private double shadowLength(int caster) {
    double length = 0;
    int count = sceneGraph.bvh.search(cone, found);
    for (int i = 0; i < count; i++) {
      SceneNodeInstance other = sceneGraph.items[found[i]];
      if (other.drawable() instanceof DistanceField field && field.isPlain(SolidKind.PLANE)) {
        other.toWorld.getTranslation(point);
        other.toWorld.invert(toLocal);
        normal.set(toLocal.m01(), toLocal.m11(), toLocal.m21()).normalize();
        double end = cone.endAbove(point, normal);
        if (end > 0
            && end < LONGEST * frame.targetDistance
            && frame.sceneCamera.position.dot(normal) > point.dot(normal)) {
          // Nothing below it is seen.
          ground.set(normal, -point.dot(normal));
          return end;
        }
        length = Math.max(length, end);
      } else if (found[i] != caster || !isConvex(other)) {
        length = Math.max(length, cone.endOf(sceneGraph.boxes[found[i]]));
      }
    }
    return Math.min(length, LONGEST * frame.targetDistance);
  }

  private static boolean isConvex(SceneNodeInstance item) {
    return item.drawable() instanceof DistanceField field && field.isConvex();
  }

  private boolean contains(int index, Vector3d at) {
    SceneNodeInstance item = sceneGraph.items[index];
    if (!(item.drawable() instanceof DistanceField field)
        || sceneGraph.boxes[index].distance(at.x, at.y, at.z) > 0) {
      return false;
    }
    item.toWorld.invert(toLocal).transformPosition(at, point);
    return field.hasCpuDistance() && field.distance(point.x, point.y, point.z) < 0;
  }
}
