package beatgraph.runner.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a request to stop, and gives the run a moment to end in good order. */
public final class InterruptHandler implements AutoCloseable {
  private static final int GRACE_SECONDS = 3;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final ShutdownHook hook = new ShutdownHook(this::awaitEnd);
  private volatile boolean hasHappened;

  public boolean hasHappened() {
    return hasHappened;
  }

  private void awaitEnd() {
    hasHappened = true;
    try {
      closed.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    hook.close();
  }
}
