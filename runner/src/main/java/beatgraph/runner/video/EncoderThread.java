package beatgraph.runner.video;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** The encoding thread. It runs jobs in order, and skips all that follow a failure. */
final class EncoderThread implements AutoCloseable {
  @FunctionalInterface
  interface EncoderTask {
    void run() throws IOException;
  }

  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread encoding = new Thread(work, "beatgraph-encoder");
            encoding.setDaemon(true);
            return encoding;
          });

  private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);

  /** Queues a job. Its future fails if it, or any job before it, does. */
  Future<Void> submit(EncoderTask job) {
    last =
        last.thenRunAsync(
            () -> {
              try {
                job.run();
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            },
            thread);
    return last;
  }

  /** Waits for a job, and throws what it threw. */
  static void await(Future<Void> job) throws IOException {
    try {
      job.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof UncheckedIOException cause) {
        throw new IOException(requireNonNull(cause.getCause()).getMessage(), cause);
      }
      throw new IllegalStateException("the encoder broke", failure);
    }
  }

  /** Returns once no job runs, even if interrupted, since their memory is about to be freed. */
  @Override
  public void close() {
    last.exceptionally(reportedOrAbandoned -> null).join();
    thread.shutdown();
  }
}
