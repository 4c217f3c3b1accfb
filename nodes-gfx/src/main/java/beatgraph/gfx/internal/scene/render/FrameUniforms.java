package beatgraph.gfx.internal.scene.render;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Explorable;
import beatgraph.gfx.internal.scene.graph.SceneCamera;
import beatgraph.gfx.internal.scene.graph.SceneDescription;
import beatgraph.gfx.internal.scene.graph.SceneLight;
import beatgraph.gfx.internal.scene.graph.Vec4Writer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * The camera, the air and the lamps of one frame: the block {@code Frame} of {@code common.glsl}.
 */
final class FrameUniforms {
  /**
   * Where the view starts, as a part of the way to the target. Farther is better for the precision
   * of depth, so it comes nearer only when something is near.
   */
  private static final double USUAL_NEAR = 0.004;

  private static final double LEAST_NEAR = 0.0002;

  private static final double PARALLEL_DEPTH = 200;

  final SceneCamera sceneCamera = new SceneCamera();
  final Matrix4d toClip = new Matrix4d();

  /** The lamps that cast shadows now, by channel of the shade; -1 where there is none. */
  final int[] casters = new int[SceneDescription.MOST_SHADOWS];

  /** The distance to the target, which tells the scene's scale. */
  double focus;

  private double near;
  private final SceneCamera usual = new SceneCamera();
  private final Vector3d forward = new Vector3d();
  private final Vector3d right = new Vector3d();
  private final Vector3d up = new Vector3d();
  private final Vector3d ahead = new Vector3d();

  /** Works out the view, and turns the headlamp with it. */
  void aim(SceneDescription scene, Explorable.Viewpoint viewpoint, double aspect) {
    if (scene.sceneCamera == null) {
      scene.world.aim(sceneCamera, usual);
    } else {
      sceneCamera.set(scene.sceneCamera);
    }
    findAxes();
    if (scene.headlamp != null) {
      scene
          .headlamp
          .worldDirection
          .set(forward)
          .mul(0.65)
          .fma(0.45, right)
          .fma(-0.6, up)
          .normalize();
    }
    if (viewpoint.yaw() != 0 || viewpoint.pitch() != 0 || viewpoint.distance() != 1) {
      sceneCamera.orbit(viewpoint.yaw(), viewpoint.pitch(), viewpoint.distance());
      findAxes();
    }
    near =
        Maths.clamp(
            scene.world.clearance(sceneCamera.position) / 4,
            LEAST_NEAR * focus,
            USUAL_NEAR * focus);
    if (sceneCamera.isParallel) {
      toClip.setOrthoSymmetric(
          2 * sceneCamera.opening * aspect, 2 * sceneCamera.opening, near, PARALLEL_DEPTH * focus);
    } else {
      toClip.setPerspective(
          2 * StrictMath.atan(sceneCamera.opening), aspect, near, Double.POSITIVE_INFINITY);
    }
    toClip.lookAt(sceneCamera.position, sceneCamera.position.add(forward, ahead), up);
    right.mul(sceneCamera.opening * aspect);
    up.mul(sceneCamera.opening);
  }

  /** A camera that stands on its target, or looks along its own up, still sees something. */
  private void findAxes() {
    focus = sceneCamera.target.sub(sceneCamera.position, forward).length();
    if (!(focus > 1e-9)) {
      focus = 1;
      forward.set(0, 0, -1);
    }
    if (!(forward.normalize().cross(sceneCamera.up, right).length() > 1e-9)) {
      right.set(1, 0, 0);
    }
    right.normalize().cross(forward, up);
  }

  void put(FloatBuffer into, SceneDescription scene, int width, int height) {
    for (int column = 0; column < 4; column++) {
      Vec4Writer.put(
          into,
          toClip.get(column, 0),
          toClip.get(column, 1),
          toClip.get(column, 2),
          toClip.get(column, 3));
    }
    Vec4Writer.put(into, sceneCamera.position, sceneCamera.isParallel ? 1 : 0);
    Vec4Writer.put(into, forward, near);
    Vec4Writer.put(into, right, 2 * sceneCamera.opening / height);
    Vec4Writer.put(into, up, focus);
    Vec4Writer.put(into, width, height, scene.sky.ordinal(), scene.occlusion);
    Vec4Writer.put(into, scene.background, scene.backgroundAlpha);
    Vec4Writer.put(into, scene.ambient, scene.skyLight);
    Vec4Writer.put(into, scene.fogColor, scene.fogAlpha);
    Vec4Writer.put(into, scene.fog, 0, 0, 0);
    Arrays.fill(casters, -1);
    int channels = 0;
    for (int i = 0; i < scene.lights.size(); i++) {
      SceneLight light = scene.lights.get(i);
      boolean casts =
          light.castsShadows && light.color.lengthSquared() > 0 && channels < casters.length;
      put(into, light, casts ? channels : -1);
      if (casts) {
        casters[channels++] = i;
      }
    }
    for (int i = 4 * scene.lights.size(); i < 4 * SceneDescription.MOST_LAMPS; i++) {
      Vec4Writer.put(into, 0, 0, 0, 0);
    }
  }

  private static void put(FloatBuffer into, SceneLight light, int channel) {
    boolean isNear = light.kind != SceneLight.LightKind.DIRECTIONAL;
    boolean isSpot = light.kind == SceneLight.LightKind.SPOT;
    Vector3d toward = light.worldDirection;
    double faded = isSpot ? Maths.cosTurns(light.outer / Maths.TAU) : -3;
    double whole = isSpot ? Maths.cosTurns(light.inner / Maths.TAU) : -2;
    Vec4Writer.put(into, light.worldPosition, isNear ? 1 : 0);
    Vec4Writer.put(
        into, -toward.x, -toward.y, -toward.z, isNear ? 1 / (light.range * light.range) : 0);
    Vec4Writer.put(into, light.color, light.softness);
    Vec4Writer.put(into, faded, Math.max(whole, faded + 1e-5), channel, 0);
  }
}
