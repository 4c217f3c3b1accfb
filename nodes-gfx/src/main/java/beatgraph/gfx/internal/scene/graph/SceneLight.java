package beatgraph.gfx.internal.scene.graph;

import org.joml.Vector3d;

/** A light. */
public final class SceneLight {
  /** How it shines. */
  public enum LightKind {
    DIRECTIONAL,
    POINT,
    SPOT
  }

  public LightKind kind = LightKind.DIRECTIONAL;

  /** Linear, times its intensity. */
  public final Vector3d color = new Vector3d(1);

  /** Where it is and where it points. A model's lamp is moved by the thing that holds it. */
  public final Vector3d worldPosition = new Vector3d();

  public final Vector3d worldDirection = new Vector3d(0, 0, -1);

  /** The distance at which half its light is left. */
  public double range = 1;

  /** The angles from a spot's axis at which it starts to fade, and has faded. */
  public double inner;

  public double outer;

  /** The tangent of half the angle under which the lamp is seen. */
  public double softness = 0.06;

  public boolean castsShadows = true;

  /** Returns a lamp like this one, which can be moved on its own. */
  public SceneLight copy() {
    SceneLight copy = new SceneLight();
    copy.kind = kind;
    copy.range = range;
    copy.inner = inner;
    copy.outer = outer;
    return copy;
  }
}
