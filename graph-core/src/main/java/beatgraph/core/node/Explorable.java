package beatgraph.core.node;

/** A picture of a space, which a viewer can look into without changing what the graph shows. */
public interface Explorable extends Picture {
  /**
   * A way of looking.
   *
   * @param debug a choice of the node's {@code debug} input, counted from 0
   * @param yaw how far the camera is turned about its target, in radians
   * @param pitch how far it is raised, in radians
   * @param distance the factor on its distance
   */
  record Viewpoint(int debug, double yaw, double pitch, double distance) {
    /** The graph's own. */
    public static final Viewpoint USUAL = new Viewpoint(0, 0, 0, 1);
  }

  /** Returns the picture as it is seen that way. It holds until the next call. */
  Picture from(Viewpoint viewpoint);
}
