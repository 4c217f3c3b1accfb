package beatgraph.runner.console;

/** A run that cannot be done, for a cause that lies in no file. The message is for the user. */
public final class CommandFailure extends RuntimeException {
  /** Creates a failure with no other cause. */
  public CommandFailure(String message) {
    super(message);
  }

  /** Creates a failure whose cause {@code --verbose} shows. */
  public CommandFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
