package beatgraph.runner.live;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Work that other threads need done on the frame thread, which owns the GL context. */
final class FrameTasks implements AutoCloseable {
  private final Queue<FutureTask<?>> tasks = new ConcurrentLinkedQueue<>();
  private volatile boolean isClosed;

  /** Waits for the next frame to do the work. Once frames have ended, the result is empty. */
  <T> Optional<T> call(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    tasks.add(task);
    if (isClosed) {
      close();
    }
    try {
      return Optional.of(task.get());
    } catch (CancellationException ended) {
      return Optional.empty();
    } catch (InterruptedException ending) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof RuntimeException own
          ? own
          : new IllegalStateException(failure);
    }
  }

  void runAll() {
    for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
      task.run();
    }
  }

  @Override
  public void close() {
    isClosed = true;
    tasks.forEach(task -> task.cancel(false));
  }
}
