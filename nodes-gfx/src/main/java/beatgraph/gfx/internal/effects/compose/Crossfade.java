package beatgraph.gfx.internal.effects.compose;

/** Dissolves into another picture. */
public final class Crossfade extends Transition {

  /** Declares the ports. */
  public Crossfade() {
    super("crossfade.glsl");
  }
}
