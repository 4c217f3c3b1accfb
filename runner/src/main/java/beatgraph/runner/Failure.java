package beatgraph.runner;

/** A run that cannot be done, for a cause that lies in no file. The message is for the user. */
final class Failure extends RuntimeException {
  Failure(String message) {
    super(message);
  }

  Failure(String message, Throwable cause) {
    super(message, cause);
  }
}
