package beatgraph.bench.measure;

import beatgraph.core.run.Program;
import beatgraph.files.GraphFile;
import java.nio.file.Path;

/** The graphs that benchmarks write for themselves. */
public final class BenchmarkGraphs {
  private BenchmarkGraphs() {}

  /** Compiles a graph's text. Its files are in {@code bench}. */
  public static Program compile(String text) {
    return Program.compile(GraphFile.parse(text, "bench.json", Path.of("bench")));
  }
}
