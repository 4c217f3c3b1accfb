package beatgraph.runner;

/** A run that cannot be done, for a cause that lies in no file. The message is for the user. */
public final class Failure extends RuntimeException {
  /** Creates a failure with no other cause. */
  public Failure(String message) {
    super(message);
  }

  /** Creates a failure whose cause {@code --verbose} shows. */
  public Failure(String message, Throwable cause) {
    super(message, cause);
  }
}
