package beatgraph.cluster;

import beatgraph.core.internal.text.Messages;
import beatgraph.runner.console.CommandFailure;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkDriverExecutionException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** One Spark job, with a task for each part. Spark hands a lost executor's task to another. */
final class SparkJob {
  private static final int POLL_MILLIS = 200;
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final PartStore store;
  private final Consumer<String> notices;
  private final BlockingQueue<List<RenderedPart.SerializedProblem>> arrivals =
      new LinkedBlockingQueue<>();
  private final SimpleFutureAction<BoxedUnit> job;
  private final long start = System.nanoTime();
  private volatile boolean isWaitUnexplained = true;

  SparkJob(
      JavaSparkContext spark,
      RenderRequest renderRequest,
      List<FrameRange> parts,
      PartStore store,
      Consumer<String> notices) {
    this.store = store;
    this.notices = notices;
    spark.sc().addSparkListener(new TaskListener(parts));
    List<Object> all = IntStream.range(0, parts.size()).<Object>mapToObj(index -> index).toList();
    job =
        spark
            .sc()
            .submitJob(
                spark.parallelize(parts, parts.size()).rdd(),
                new RenderPartTask(spark.broadcast(renderRequest)),
                CollectionConverters.asScala(all).toSeq(),
                (index, rendered) -> keep(rendered),
                () -> BoxedUnit.UNIT);
  }

  private BoxedUnit keep(RenderedPart rendered) {
    try {
      if (rendered.reported().stream().noneMatch(RenderedPart.SerializedProblem::isError)) {
        store.save(rendered.part(), rendered.content());
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    arrivals.add(rendered.reported());
    return BoxedUnit.UNIT;
  }

  /**
   * Waits until one more part is answered, and returns its problems. With no error it is stored.
   */
  List<RenderedPart.SerializedProblem> next() throws IOException {
    try {
      while (true) {
        List<RenderedPart.SerializedProblem> reported =
            arrivals.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (reported != null) {
          return reported;
        } else if (job.isCompleted() && job.value().get().isFailure()) {
          throw explained(job.value().get().failed().get());
        } else if (isWaitUnexplained && System.nanoTime() - start > PATIENCE_NANOS) {
          isWaitUnexplained = false;
          notices.accept(
              "waiting for an executor; has the master a worker with a free core and enough memory?");
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Spark's own message holds stack traces. */
  private CommandFailure explained(Throwable failure) {
    String cause =
        failure.getCause() instanceof UncheckedIOException wrapped && wrapped.getCause() != null
            ? Messages.cause(wrapped.getCause())
            : String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    String what =
        failure instanceof SparkDriverExecutionException
            ? "cannot write into " + store.folder()
            : "the cluster stopped";
    return new CommandFailure(what + ": " + cause, failure);
  }

  private final class TaskListener extends SparkListener {
    private final List<FrameRange> parts;

    TaskListener(List<FrameRange> parts) {
      this.parts = parts;
    }

    @Override
    public void onTaskStart(SparkListenerTaskStart start) {
      isWaitUnexplained = false;
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      if (end.reason() instanceof ExecutorLostFailure lost) {
        notices.accept(
            "executor "
                + lost.execId()
                + " was lost; "
                + parts.get(end.taskInfo().index())
                + " will be drawn again");
      }
    }
  }
}
