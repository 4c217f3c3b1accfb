package beatgraph.bench;

import beatgraph.bench.measure.Measurement;
import beatgraph.bench.measure.Processes;
import beatgraph.bench.measure.RatioTable;
import beatgraph.bench.measure.RoundResults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The whole process of a small {@code probe}. */
public final class StartUp {
  private static final int RUNS = 5;

  private StartUp() {}

  /** Is the JVM that it is held against. */
  public static void main(String[] arguments) {
    System.out.println("one line");
  }

  static void run(RatioTable table, Path folder) throws IOException {
    Path graph =
        Files.writeString(
            folder.resolve("small.json"), "{\"nodes\": {\"beat\": {\"type\": \"beat\"}}}");
    RoundResults[] times =
        table.alternate(
            mean(Processes.time(Processes.BEATGRAPH, "probe", graph, "beat", "--until", 1)),
            mean(
                Processes.time(
                    Processes.JAVA, "-cp", "bench/target/bench/classes", StartUp.class.getName())));
    table.cost(
        "`probe` of a small graph, whole process",
        times[0],
        "a JVM that prints a line",
        times[1],
        RatioTable.NO_TARGET);
  }

  private static Measurement mean(Measurement measure) {
    return () -> {
      double sum = 0;
      for (int i = 0; i < RUNS; i++) {
        sum += measure.take();
      }
      return sum / RUNS;
    };
  }
}
