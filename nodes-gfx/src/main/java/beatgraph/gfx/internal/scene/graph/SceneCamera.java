package beatgraph.gfx.internal.scene.graph;

import beatgraph.core.math.Maths;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** A camera. */
public final class SceneCamera {
  public final Vector3d position = new Vector3d(0, 0, 5);
  public final Vector3d target = new Vector3d();
  public final Vector3d up = new Vector3d(0, 1, 0);

  /** Half the view's height at a distance of 1, or at any distance if it is orthographic. */
  public double halfHeight = StrictMath.tan(Math.toRadians(45.0 / 2));

  public boolean isOrthographic;

  public void set(SceneCamera other) {
    position.set(other.position);
    target.set(other.target);
    up.set(other.up);
    halfHeight = other.halfHeight;
    isOrthographic = other.isOrthographic;
  }

  /** Orbits it around its target, stopping short of the poles, and scales its distance. */
  public void orbit(double yaw, double pitch, double factor) {
    double distance = position.sub(target).length();
    double around = StrictMath.atan2(position.x, position.z) + yaw;
    double height = StrictMath.atan2(position.y, Vector2d.length(position.x, position.z));
    height = Maths.clamp(height + pitch, -1.55, 1.55);
    position.set(StrictMath.sin(around), StrictMath.tan(height), StrictMath.cos(around));
    position.normalize(distance * factor).add(target);
    up.set(0, 1, 0);
    halfHeight *= isOrthographic ? factor : 1;
  }
}
