package beatgraph.runner.console;

/** Runs a task if the process is told to end while this is open. */
public final class ShutdownHook implements AutoCloseable {
  private final Thread thread;

  /** Registers the task. */
  public ShutdownHook(Runnable task) {
    thread = new Thread(task, "beatgraph-shutdown");
    Runtime.getRuntime().addShutdownHook(thread);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(thread);
    } catch (IllegalStateException alreadyEnding) {
      // The task is running, and the process ends when it has.
    }
  }
}
