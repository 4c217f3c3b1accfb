package beatgraph.core.graph;

/**
 * Something wrong with a graph or a file that it names. An error stops a run; a warning doesn't.
 */
public record Problem(Position position, boolean isError, String message) {
  /** Returns a problem that stops a run. */
  public static Problem error(Position position, String message) {
    return new Problem(position, true, message);
  }

  /** Returns a problem that a run survives. */
  public static Problem warning(Position position, String message) {
    return new Problem(position, false, message);
  }

  /** Returns {@code file:line:column: message}. */
  @Override
  public String toString() {
    return position + (isError ? ": " : ": warning: ") + message;
  }
}
