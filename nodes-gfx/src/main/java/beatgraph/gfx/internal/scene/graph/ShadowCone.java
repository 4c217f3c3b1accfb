package beatgraph.gfx.internal.scene.graph;

import org.joml.Vector3d;

/**
 * The bounds of a sphere's shadow: a cone that starts at the sphere and points away from a light.
 */
public final class ShadowCone implements QueryRegion {
  public final Vector3d start = new Vector3d();
  public final Vector3d axis = new Vector3d();
  public double radius;

  /** How much the radius grows for each unit of length. */
  public double spread;

  /** Aims it. Returns false if the light is so near the sphere that no cone can hold the shadow. */
  public boolean aim(Vector3d centre, double ballRadius, SceneLight light) {
    double widening = 0;
    if (light.kind == SceneLight.LightKind.DIRECTIONAL) {
      axis.set(light.worldDirection);
    } else {
      double away = centre.sub(light.worldPosition, axis).length();
      if (away < 1.2 * ballRadius) {
        return false;
      }
      axis.div(away);
      widening = ballRadius / Math.sqrt(away * away - ballRadius * ballRadius);
    }
    centre.fma(-ballRadius, axis, start);
    radius = ballRadius;
    spread = widening + light.softness;
    return true;
  }

  /** Returns how far along the axis a box ends. */
  public double endOf(BoundingBox box) {
    return box.centre.dot(axis) - start.dot(axis) + box.extentAlong(axis.x, axis.y, axis.z);
  }

  /** Returns how far along the axis the cone is wholly below a plane; infinity if it never is. */
  public double endAbove(Vector3d point, Vector3d normal) {
    double descent = -axis.dot(normal);
    double sideways = Math.sqrt(Math.max(0, 1 - descent * descent));
    double height = start.dot(normal) - point.dot(normal) + radius * sideways;
    double sinking = descent - spread * sideways;
    return sinking > 0 ? height / sinking : descent > 0 ? Double.POSITIVE_INFINITY : 0;
  }

  @Override
  public boolean touches(BoundingBox box) {
    double enter = 0;
    double leave = endOf(box);
    double margin = radius + spread * leave;
    for (int i = 0; i < 3 && enter <= leave; i++) {
      double step = axis.get(i) == 0 ? 1e-30 : axis.get(i);
      double middle = (box.centre.get(i) - start.get(i)) / step;
      double half = (box.half.get(i) + margin) / Math.abs(step);
      enter = Math.max(enter, middle - half);
      leave = Math.min(leave, middle + half);
    }
    return enter <= leave;
  }
}
