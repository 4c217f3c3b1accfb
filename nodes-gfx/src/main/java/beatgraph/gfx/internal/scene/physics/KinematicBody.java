package beatgraph.gfx.internal.scene.physics;

import static java.util.Objects.requireNonNull;

import beatgraph.core.node.Memory;
import beatgraph.gfx.internal.scene.graph.BodySettings;
import beatgraph.gfx.internal.scene.graph.SceneNodeInstance;
import beatgraph.gfx.internal.scene.sdf.DistanceField;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** An obstacle: a shape or a mesh that collisions cannot move, though its inputs may. */
final class KinematicBody implements Collider {
  /** An obstacle that moves faster than this has teleported, and passes on no velocity. */
  private static final double FASTEST = 200;

  private static final BodySettings PLAIN = new BodySettings(false);
  private static final double STEP = 1e-5;

  final BodySettings settings;

  private final SceneNodeInstance item;
  private final @Nullable TriangleTree triangles;
  private final Matrix4x3d toLocal = new Matrix4x3d();
  private final Matrix4x3d before = new Matrix4x3d();
  private final double[] savedTransform = new double[12];
  private final Vector3d own = new Vector3d();

  KinematicBody(SceneNodeInstance item, @Nullable TriangleTree triangles) {
    this.item = item;
    this.triangles = triangles;
    settings = item.body == null ? PLAIN : requireNonNull(item.body.sceneNode.body);
  }

  /** Call it after its item has moved. */
  void updateTransform() {
    item.toWorld.invert(toLocal);
  }

  /** Saves the current transform as the previous tick's. */
  void saveTransform() {
    item.toWorld.get(savedTransform);
  }

  /** Computes its velocity at a point. */
  void velocityAt(Vector3d point, double seconds, Vector3d into) {
    before.set(savedTransform).transformPosition(toLocal.transformPosition(point, own), into);
    item.toWorld.transformPosition(own).sub(into, into).div(seconds);
    if (!(into.length() < FASTEST)) {
      into.zero();
    }
  }

  @Override
  public double measure(Vector3d point, double reach, Vector3d normal) {
    if (triangles != null) {
      return triangles.measure(item.toWorld, toLocal, point, reach, normal);
    }
    DistanceField field = (DistanceField) item.drawable();
    Vector3d p = toLocal.transformPosition(point, own);
    double x = field.distance(p.x + STEP, p.y, p.z) - field.distance(p.x - STEP, p.y, p.z);
    double y = field.distance(p.x, p.y + STEP, p.z) - field.distance(p.x, p.y - STEP, p.z);
    double z = field.distance(p.x, p.y, p.z + STEP) - field.distance(p.x, p.y, p.z - STEP);
    Matrix4x3d m = toLocal;
    normal.set(
        m.m00() * x + m.m01() * y + m.m02() * z,
        m.m10() * x + m.m11() * y + m.m12() * z,
        m.m20() * x + m.m21() * y + m.m22() * z);
    // The field's value over its gradient in world space is the distance, whatever the scale.
    double slope = normal.length() / (2 * STEP);
    double distance = field.distance(p.x, p.y, p.z);
    if (!(slope > 1e-12)) {
      normal.set(0, 1, 0);
      return distance;
    }
    normal.normalize();
    return distance / slope;
  }

  void keep(Memory memory) {
    memory.keep(savedTransform);
  }
}
