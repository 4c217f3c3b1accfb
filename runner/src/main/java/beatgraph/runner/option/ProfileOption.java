package beatgraph.runner.option;

import static java.util.Objects.requireNonNull;

import beatgraph.core.internal.text.Messages;
import beatgraph.core.profile.Profiler;
import beatgraph.runner.console.CommandFailure;
import beatgraph.runner.export.StagedFiles;
import beatgraph.runner.profile.CostReport;
import beatgraph.runner.profile.TraceFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --profile}, for {@code play} and {@code render}. */
public final class ProfileOption {
  @Option(
      names = "--profile",
      paramLabel = "F.json",
      description = "Print the costliest nodes, and write a trace here that Perfetto opens.")
  private @Nullable Path file;

  private @Nullable Path staged;
  private @Nullable Profiler profiler;

  public boolean isGiven() {
    return file != null;
  }

  /** Returns the profiler, or null if none is asked for. A bad path fails here, before the run. */
  public @Nullable Profiler open(StagedFiles staging) {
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
  public void report(PrintWriter out) {
    if (profiler != null) {
      CostReport.print(profiler, out);
      try {
        TraceFile.write(profiler, requireNonNull(staged));
      } catch (IOException failure) {
        throw cannotWrite(failure);
      }
    }
  }

  private CommandFailure cannotWrite(IOException failure) {
    return new CommandFailure("cannot write " + file + ": " + Messages.cause(failure), failure);
  }
}
