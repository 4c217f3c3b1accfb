/** How an object takes part in collisions. */
public final class Body {
  /** Whether it falls, or is only in the way. Settled before a world is made. */
  public final boolean moves;

  /** At the start. */
  public final Vector3d velocity = new Vector3d();

  public double mass = 1;
  public double restitution;
  public double friction = 0.2;

  /** Creates a body. One that stays put takes nothing from a bounce until it is told to. */
  public Body(boolean moves) {
    this.moves = moves;
    restitution = moves ? 0.5 : 1;
  }
}
