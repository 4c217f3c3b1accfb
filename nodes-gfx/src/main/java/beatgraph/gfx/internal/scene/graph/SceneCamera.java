package beatgraph.gfx.internal.scene.graph;

import beatgraph.core.math.Maths;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** A camera. */
public final class SceneCamera {
  public final Vector3d position = new Vector3d(0, 0, 5);
  public final Vector3d target = new Vector3d();
  public final Vector3d up = new Vector3d(0, 1, 0);

  /** The tangent of half the vertical angle of view; if rays are parallel, half the height seen. */
  public double opening = StrictMath.tan(Math.toRadians(45.0 / 2));

  public boolean isParallel;

  public void set(SceneCamera other) {
    position.set(other.position);
    target.set(other.target);
    up.set(other.up);
    opening = other.opening;
    isParallel = other.isParallel;
  }

  /** Swings it about its target, stopping short of the poles, and scales its distance. */
  public void orbit(double yaw, double pitch, double factor) {
    double distance = position.sub(target).length();
    double around = StrictMath.atan2(position.x, position.z) + yaw;
    double height = StrictMath.atan2(position.y, Vector2d.length(position.x, position.z));
    height = Maths.clamp(height + pitch, -1.55, 1.55);
    position.set(StrictMath.sin(around), StrictMath.tan(height), StrictMath.cos(around));
    position.normalize(distance * factor).add(target);
    up.set(0, 1, 0);
    opening *= isParallel ? factor : 1;
  }
}
