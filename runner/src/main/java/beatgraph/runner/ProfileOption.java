package beatgraph.runner;

import static java.util.Objects.requireNonNull;

import beatgraph.core.profile.Profiler;
import beatgraph.core.text.Words;
import beatgraph.runner.export.Staging;
import beatgraph.runner.profile.Report;
import beatgraph.runner.profile.TraceFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --profile}, for {@code play} and {@code render}. */
final class ProfileOption {
  @Option(
      names = "--profile",
      paramLabel = "F.json",
      description = "Print the costliest nodes, and write a trace here that Perfetto opens.")
  private @Nullable Path file;

  private @Nullable Path staged;
  private @Nullable Profiler profiler;

  boolean isGiven() {
    return file != null;
  }

  /** Returns the profiler, or null if none is asked for. A bad path fails here, before the run. */
  @Nullable Profiler open(Staging staging) {
    if (file != null) {
      try {
        staged = staging.stage(file);
      } catch (IOException failure) {
        throw cannotWrite(failure);
      }
      profiler = Profiler.tracing();
    }
    return profiler;
  }

  /** Prints the table and completes the staged trace. The run must have stopped. */
  void report(PrintWriter out) {
    if (profiler != null) {
      Report.print(profiler, out);
      try {
        TraceFile.write(profiler, requireNonNull(staged));
      } catch (IOException failure) {
        throw cannotWrite(failure);
      }
    }
  }

  private Failure cannotWrite(IOException failure) {
    return new Failure("cannot write " + file + ": " + Words.cause(failure), failure);
  }
}
