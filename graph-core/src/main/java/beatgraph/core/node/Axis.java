package beatgraph.core.node;

/** A way of counting through a demo. */
public enum Axis {
  /** Playback time. */
  SECONDS,
  /** Music time: seconds that run at the tempo's scale. */
  MUSIC,
  /** Beats. */
  BEATS
}
