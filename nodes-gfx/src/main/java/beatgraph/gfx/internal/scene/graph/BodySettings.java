package beatgraph.gfx.internal.scene.graph;

import org.joml.Vector3d;

/** How an object takes part in collisions. */
public final class BodySettings {
  public static final double RESTITUTION = 0.5;
  public static final double FRICTION = 0.2;
  public static final double LEAST_MASS = 1e-6;
  public static final double MOST_MASS = 1e9;

  /** Whether it falls, or is only in the way. Settled before a world is made. */
  public final boolean moves;

  /** At the start. */
  public final Vector3d velocity = new Vector3d();

  public double mass = 1;
  public double restitution;
  public double friction = FRICTION;

  /** Creates a body. One that stays put takes nothing from a bounce until it is told to. */
  public BodySettings(boolean moves) {
    this.moves = moves;
    restitution = moves ? RESTITUTION : 1;
  }
}
