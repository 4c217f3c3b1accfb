package beatgraph.gfx.internal.scene.node;

import beatgraph.core.math.Hash;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Clock;
import beatgraph.core.node.FlagIn;
import beatgraph.core.node.Kind;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.PartOut;
import beatgraph.core.node.Setup;
import beatgraph.core.node.VectorIn;
import beatgraph.gfx.internal.scene.graph.SceneCamera;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The camera of a scene. */
public final class Camera extends Node {
  private static final long SHAKE_SEED = 0x5AA4E;

  private final VectorIn position = vector("position", 0, 0, 5).help("Where it is. Y is up.");
  private final VectorIn target = vector("target", 0, 0, 0).help("What it looks at.");
  private final NumberIn fov =
      number("fov", 45)
          .unit("degrees")
          .range(0.1, 175)
          .usually(10, 120)
          .help("The angle of view from bottom to top.");
  private final NumberIn orbit =
      number("orbit", 0)
          .unit("rad")
          .usually(-Math.PI, Math.PI)
          .help("Swings it round the target, anticlockwise seen from above.");
  private final NumberIn roll =
      number("roll", 0)
          .unit("rad")
          .usually(-Math.PI, Math.PI)
          .help("Tilts it anticlockwise about its line of sight.");
  private final NumberIn shake =
      number("shake", 0).unit("rad").range(0, 1).usually(0, 0.1).help("How far its aim trembles.");
  private final NumberIn shakeRate =
      number("shakeRate", 12)
          .unit("Hz")
          .range(0, 1000)
          .usually(0.2, 30)
          .help("How fast it trembles.");
  private final FlagIn orthographic =
      flag("orthographic", false)
          .help("Takes away the perspective. What is at the target keeps its size.");
  private final PartOut<SceneCamera> out =
      this.<SceneCamera>partOut("camera", Kind.CAMERA).help("For the camera of a scene.");

  private final SceneCamera sceneCamera = new SceneCamera();
  private final Matrix4x3d turn = new Matrix4x3d();
  private final Vector3d ahead = new Vector3d();
  private final Vector3d right = new Vector3d();
  private @Nullable Clock clock;

  @Override
  public void prepare(Setup setup) {
    // A camera that cannot shake needs no clock, so a still scene is drawn only once.
    clock = shake.isSet() ? clock() : null;
    out.set(sceneCamera);
  }

  @Override
  public void update() {
    VectorPorts.read(position, ahead).sub(VectorPorts.read(target, sceneCamera.target));
    VectorPorts.rotation(0, orbit.get(), 0, turn)
        .transformDirection(ahead)
        .add(sceneCamera.target, sceneCamera.position);
    double distance = ahead.negate().length();
    if (distance < 1e-9) {
      ahead.set(0, 0, -1);
    }
    if (ahead.normalize().cross(0, 1, 0, right).length() < 1e-9) {
      turn.transformDirection(right.set(1, 0, 0));
    }
    right.normalize().cross(ahead, sceneCamera.up);
    sceneCamera.target.fma(distance * tremor(0), right).fma(distance * tremor(1), sceneCamera.up);
    double tilt = (roll.get() + tremor(2) / 2) / Maths.TAU;
    sceneCamera.up.mul(Maths.cosTurns(tilt)).fma(-Maths.sinTurns(tilt), right);
    double half = fov.get() / 720;
    sceneCamera.isOrthographic = orthographic.get();
    sceneCamera.halfHeight =
        Maths.sinTurns(half)
            / Maths.cosTurns(half)
            * (sceneCamera.isOrthographic ? Math.max(distance, 1e-9) : 1);
    out.set(sceneCamera);
  }

  /** Smooth noise within the shake's angle, which is a function of time alone. */
  private double tremor(int axis) {
    if (clock == null) {
      return 0;
    }
    double at = clock.seconds() * shakeRate.get() + axis / 3.0;
    long cell = (long) Math.floor(at);
    double fraction = Maths.fract(at);
    double noise =
        Maths.mix(
            Hash.unit(SHAKE_SEED + axis, cell),
            Hash.unit(SHAKE_SEED + axis, cell + 1),
            fraction * fraction * (3 - 2 * fraction));
    return shake.get() * (2 * noise - 1);
  }
}
