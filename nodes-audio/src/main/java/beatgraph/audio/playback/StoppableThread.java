package beatgraph.audio.playback;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A daemon thread that runs one job until told to stop, and keeps what the job throws. */
final class StoppableThread {
  private final Thread thread;
  private volatile boolean isStopping;
  private volatile @Nullable Throwable failure;

  @SuppressWarnings("ThreadPriorityCheck") // Only a hint: nothing depends on it being taken.
  StoppableThread(String name, Runnable job) {
    thread = new Thread(() -> run(job), name);
    thread.setDaemon(true);
    thread.setPriority(Thread.MAX_PRIORITY);
  }

  private void run(Runnable job) {
    try {
      job.run();
    } catch (Throwable thrown) {
      failure = thrown;
    }
  }

  void start() {
    thread.start();
  }

  void wake() {
    LockSupport.unpark(thread);
  }

  boolean isStopping() {
    return isStopping;
  }

  boolean hasFailed() {
    return failure != null;
  }

  /** Throws, on the calling thread, what the job threw. */
  void rethrow() {
    Throwable thrown = failure;
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw new IllegalStateException(thrown);
    }
  }

  /** Returns once the job has, even if the caller is interrupted. */
  void stop() {
    isStopping = true;
    wake();
    boolean isInterrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException interrupt) {
        isInterrupted = true;
      }
    }
    if (isInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
