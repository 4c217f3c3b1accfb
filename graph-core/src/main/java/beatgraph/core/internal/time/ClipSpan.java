package beatgraph.core.internal.time;

/** When a clip plays, in the demo's seconds. It is filled in once the tempo is known. */
public final class ClipSpan {
  /** The input that holds an arrangement's clips. No graph can write it. */
  public static final String SLOTS = "(slots)";

  /** The clip's time 0. */
  public double origin;

  public double originMusic;
  public double originBeat;

  /** When it is active: within its sequence, and within any clip that holds its timeline. */
  public double start;

  public double end;
}
