package beatgraph.gfx.internal.render;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Explorable;
import beatgraph.gfx.internal.world.Eye;
import beatgraph.gfx.internal.world.Floats;
import beatgraph.gfx.internal.world.Lamp;
import beatgraph.gfx.internal.world.Stage;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** The camera, the air and the lamps of one frame: the block {@code Frame} of {@code common.glsl}. */
final class FrameBlock {
  /** The nearest that is seen, as a part of the way to the target. */
  private static final double NEAREST = 0.004;

  private static final double PARALLEL_DEPTH = 200;

  final Eye eye = new Eye();
  final Matrix4d toClip = new Matrix4d();

  /** The lamps that cast shadows now, by channel of the shade; -1 where there is none. */
  final int[] casters = new int[Stage.MOST_SHADOWS];

  /** The distance to the target, which tells the scene's scale. */
  double focus;

  private final Eye usual = new Eye();
  private final Vector3d forward = new Vector3d();
  private final Vector3d right = new Vector3d();
  private final Vector3d up = new Vector3d();
  private final Vector3d ahead = new Vector3d();

  /** Works out the view, and turns the headlamp with it. */
  void aim(Stage stage, Explorable.Viewpoint viewpoint, double aspect) {
    if (stage.eye == null) {
      stage.world.aim(eye, usual);
    } else {
      eye.set(stage.eye);
    }
    findAxes();
    if (stage.headlamp != null) {
      stage.headlamp.worldDirection.set(forward).mul(0.65).fma(0.45, right).fma(-0.6, up).normalize();
    }
    if (viewpoint.yaw() != 0 || viewpoint.pitch() != 0 || viewpoint.distance() != 1) {
      eye.orbit(viewpoint.yaw(), viewpoint.pitch(), viewpoint.distance());
      findAxes();
    }
    double near = NEAREST * focus;
    if (eye.isParallel) {
      toClip.setOrthoSymmetric(2 * eye.opening * aspect, 2 * eye.opening, near, PARALLEL_DEPTH * focus);
    } else {
      toClip.setPerspective(2 * StrictMath.atan(eye.opening), aspect, near, Double.POSITIVE_INFINITY);
    }
    toClip.lookAt(eye.position, eye.position.add(forward, ahead), up);
    right.mul(eye.opening * aspect);
    up.mul(eye.opening);
  }

  /** A camera that stands on its target, or looks along its own up, still sees something. */
  private void findAxes() {
    focus = eye.target.sub(eye.position, forward).length();
    if (!(focus > 1e-9)) {
      focus = 1;
      forward.set(0, 0, -1);
    }
    if (!(forward.normalize().cross(eye.up, right).length() > 1e-9)) {
      right.set(1, 0, 0);
    }
    right.normalize().cross(forward, up);
  }

  void put(FloatBuffer into, Stage stage, int width, int height) {
    for (int column = 0; column < 4; column++) {
      Floats.put(into, toClip.get(column, 0), toClip.get(column, 1), toClip.get(column, 2), toClip.get(column, 3));
    }
    Floats.put(into, eye.position, eye.isParallel ? 1 : 0);
    Floats.put(into, forward, NEAREST * focus);
    Floats.put(into, right, 2 * eye.opening / height);
    Floats.put(into, up, focus);
    Floats.put(into, width, height, stage.sky.ordinal(), stage.occlusion);
    Floats.put(into, stage.background, stage.backgroundAlpha);
    Floats.put(into, stage.ambient, stage.skyLight);
    Floats.put(into, stage.fogColor, stage.fogAlpha);
    Floats.put(into, stage.fog, 0, 0, 0);
    Arrays.fill(casters, -1);
    int channels = 0;
    for (int i = 0; i < stage.lamps.size(); i++) {
      Lamp lamp = stage.lamps.get(i);
      boolean casts = lamp.castsShadows && lamp.color.lengthSquared() > 0 && channels < casters.length;
      put(into, lamp, casts ? channels : -1);
      if (casts) {
        casters[channels++] = i;
      }
    }
    for (int i = 4 * stage.lamps.size(); i < 4 * Stage.MOST_LAMPS; i++) {
      Floats.put(into, 0, 0, 0, 0);
    }
  }

  private static void put(FloatBuffer into, Lamp lamp, int channel) {
    boolean isNear = lamp.kind != Lamp.Kind.DIRECTIONAL;
    boolean isSpot = lamp.kind == Lamp.Kind.SPOT;
    Vector3d toward = lamp.worldDirection;
    double faded = isSpot ? Maths.cosTurns(lamp.outer / Maths.TAU) : -3;
    double whole = isSpot ? Maths.cosTurns(lamp.inner / Maths.TAU) : -2;
    Floats.put(into, lamp.worldPosition, isNear ? 1 : 0);
    Floats.put(into, -toward.x, -toward.y, -toward.z, isNear ? 1 / (lamp.range * lamp.range) : 0);
    Floats.put(into, lamp.color, lamp.softness);
    Floats.put(into, faded, Math.max(whole, faded + 1e-5), channel, 0);
  }
}
