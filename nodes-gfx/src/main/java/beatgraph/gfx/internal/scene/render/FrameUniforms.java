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
 * One frame's camera, sky, fog and lights: the uniform block {@code Frame} of {@code common.glsl}.
 */
final class FrameUniforms {
  /**
   * The near plane, as a fraction of the distance to the target. A far one gives better depth
   * precision, so it comes closer only when an object is close.
   */
  private static final double USUAL_NEAR = 0.004;

  private static final double LEAST_NEAR = 0.0002;

  private static final double ORTHOGRAPHIC_DEPTH = 200;

  final SceneCamera sceneCamera = new SceneCamera();
  final Matrix4d toClip = new Matrix4d();

  /** For each channel of the shadow mask, the index of the light that uses it; -1 for none. */
  final int[] shadowLights = new int[SceneDescription.MOST_SHADOWS];

  /** The distance to the camera's target, which serves as the scene's scale. */
  double targetDistance;

  private double near;
  private final SceneCamera defaultCamera = new SceneCamera();
  private final Vector3d forward = new Vector3d();
  private final Vector3d right = new Vector3d();
  private final Vector3d up = new Vector3d();
  private final Vector3d ahead = new Vector3d();

  /** Computes the view, and turns the headlight with it. */
  void update(SceneDescription scene, Explorable.Viewpoint viewpoint, double aspect) {
    if (scene.camera == null) {
      scene.sceneGraph.resolveCamera(sceneCamera, defaultCamera);
    } else {
      sceneCamera.set(scene.camera);
    }
    findAxes();
    if (scene.headlight != null) {
      scene
          .headlight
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
            scene.sceneGraph.clearance(sceneCamera.position) / 4,
            LEAST_NEAR * targetDistance,
            USUAL_NEAR * targetDistance);
    if (sceneCamera.isOrthographic) {
      toClip.setOrthoSymmetric(
          2 * sceneCamera.halfHeight * aspect,
          2 * sceneCamera.halfHeight,
          near,
          ORTHOGRAPHIC_DEPTH * targetDistance);
    } else {
      toClip.setPerspective(
          2 * StrictMath.atan(sceneCamera.halfHeight), aspect, near, Double.POSITIVE_INFINITY);
    }
    toClip.lookAt(sceneCamera.position, sceneCamera.position.add(forward, ahead), up);
    right.mul(sceneCamera.halfHeight * aspect);
    up.mul(sceneCamera.halfHeight);
  }

  /** Also copes with a camera that is at its target, or looks along its up vector. */
  private void findAxes() {
    targetDistance = sceneCamera.target.sub(sceneCamera.position, forward).length();
    if (!(targetDistance > 1e-9)) {
      targetDistance = 1;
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
    Vec4Writer.put(into, sceneCamera.position, sceneCamera.isOrthographic ? 1 : 0);
    Vec4Writer.put(into, forward, near);
    Vec4Writer.put(into, right, 2 * sceneCamera.halfHeight / height);
    Vec4Writer.put(into, up, targetDistance);
    Vec4Writer.put(into, width, height, scene.sky.ordinal(), scene.occlusion);
    Vec4Writer.put(into, scene.background, scene.backgroundAlpha);
    Vec4Writer.put(into, scene.ambient, scene.skyLight);
    Vec4Writer.put(into, scene.fogColor, scene.fogAlpha);
    Vec4Writer.put(into, scene.fog, 0, 0, 0);
    Arrays.fill(shadowLights, -1);
    int channels = 0;
    for (int i = 0; i < scene.lights.size(); i++) {
      SceneLight light = scene.lights.get(i);
      boolean casts =
          light.castsShadows && light.color.lengthSquared() > 0 && channels < shadowLights.length;
      put(into, light, casts ? channels : -1);
      if (casts) {
        shadowLights[channels++] = i;
      }
    }
    for (int i = 4 * scene.lights.size(); i < 4 * SceneDescription.MOST_LIGHTS; i++) {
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
