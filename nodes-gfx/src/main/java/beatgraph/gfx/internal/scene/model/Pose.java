package beatgraph.gfx.internal.scene.model;

import org.joml.Matrix4x3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A transform relative to a parent: a matrix, or else scale, rotation and translation, in that
 * order.
 */
public final class Pose {
  public final Vector3d translation = new Vector3d();
  public final Quaterniond rotation = new Quaterniond();
  public final Vector3d scale = new Vector3d(1);
  public @Nullable Matrix4x3d matrix;

  void set(Pose other) {
    translation.set(other.translation);
    rotation.set(other.rotation);
    scale.set(other.scale);
  }

  void get(Matrix4x3d into) {
    if (matrix != null) {
      into.set(matrix);
    } else {
      into.translationRotateScale(translation, rotation, scale);
    }
  }
}
