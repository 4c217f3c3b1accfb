package beatgraph.cluster;

import beatgraph.core.text.Words;
import beatgraph.runner.Failure;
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
final class Dispatch {
  private static final int POLL_MILLIS = 200;
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final PartStore store;
  private final Consumer<String> notices;
  private final BlockingQueue<List<Drawn.Note>> arrivals = new LinkedBlockingQueue<>();
  private final SimpleFutureAction<BoxedUnit> job;
  private final long start = System.nanoTime();
  private volatile boolean isWaitUnexplained = true;

  Dispatch(
      JavaSparkContext spark,
      Order order,
      List<Part> parts,
      PartStore store,
      Consumer<String> notices) {
    this.store = store;
    this.notices = notices;
    spark.sc().addSparkListener(new Listener(parts));
    List<Object> all = IntStream.range(0, parts.size()).<Object>mapToObj(index -> index).toList();
    job =
        spark
            .sc()
            .submitJob(
                spark.parallelize(parts, parts.size()).rdd(),
                new DrawTask(spark.broadcast(order)),
                CollectionConverters.asScala(all).toSeq(),
                (index, drawn) -> keep(drawn),
                () -> BoxedUnit.UNIT);
  }

  private BoxedUnit keep(Drawn drawn) {
    try {
      if (drawn.notes().stream().noneMatch(Drawn.Note::isError)) {
        store.save(drawn.part(), drawn.content());
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    arrivals.add(drawn.notes());
    return BoxedUnit.UNIT;
  }

  /** Waits until one more part is answered, and returns its notes. With no error it is stored. */
  List<Drawn.Note> next() throws IOException {
    try {
      while (true) {
        List<Drawn.Note> notes = arrivals.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (notes != null) {
          return notes;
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
  private Failure explained(Throwable failure) {
    String cause =
        failure.getCause() instanceof UncheckedIOException wrapped && wrapped.getCause() != null
            ? Words.cause(wrapped.getCause())
            : String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    String what =
        failure instanceof SparkDriverExecutionException
            ? "cannot write into " + store.folder()
            : "the cluster stopped";
    return new Failure(what + ": " + cause, failure);
  }

  private final class Listener extends SparkListener {
    private final List<Part> parts;

    Listener(List<Part> parts) {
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
