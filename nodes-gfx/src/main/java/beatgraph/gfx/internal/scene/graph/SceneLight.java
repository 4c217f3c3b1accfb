package beatgraph.gfx.internal.scene.graph;

import org.joml.Vector3d;

/** A light. */
public final class SceneLight {
  /** The type of light. */
  public enum LightKind {
    DIRECTIONAL,
    POINT,
    SPOT
  }

  public LightKind kind = LightKind.DIRECTIONAL;

  /** Linear, times its intensity. */
  public final Vector3d color = new Vector3d(1);

  /** Its position and direction. A model's light follows the scene node that it is attached to. */
  public final Vector3d worldPosition = new Vector3d();

  public final Vector3d worldDirection = new Vector3d(0, 0, -1);

  /** The distance at which half its light is left. */
  public double range = 1;

  /** The angles from a spot's axis at which it starts to fade, and has faded. */
  public double inner;

  public double outer;

  /** The tangent of the light's angular radius, which sets the width of the penumbra. */
  public double softness = 0.06;

  public boolean castsShadows = true;

  /** Returns a copy that can be moved on its own. */
  public SceneLight copy() {
    SceneLight copy = new SceneLight();
    copy.kind = kind;
    copy.range = range;
    copy.inner = inner;
    copy.outer = outer;
    return copy;
  }
}
