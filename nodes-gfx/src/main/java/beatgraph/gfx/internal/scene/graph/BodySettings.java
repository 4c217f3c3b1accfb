package beatgraph.gfx.internal.scene.graph;

import org.joml.Vector3d;

/** An object's physical properties. */
public final class BodySettings {
  public static final double RESTITUTION = 0.5;
  public static final double FRICTION = 0.2;
  public static final double LEAST_MASS = 1e-6;
  public static final double MOST_MASS = 1e9;

  /** Whether it falls, or is only an obstacle. Set before the scene graph is flattened. */
  public final boolean isDynamic;

  /** The initial velocity. */
  public final Vector3d velocity = new Vector3d();

  public double mass = 1;
  public double restitution;
  public double friction = FRICTION;

  /** Creates the defaults. An obstacle's restitution is 1, so it takes no energy from a bounce. */
  public BodySettings(boolean isDynamic) {
    this.isDynamic = isDynamic;
    restitution = isDynamic ? RESTITUTION : 1;
  }
}
