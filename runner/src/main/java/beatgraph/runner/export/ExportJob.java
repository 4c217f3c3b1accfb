package beatgraph.runner.export;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.profile.Profiler;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What every export is given. */
public record ExportJob(
    Program program,
    Path output,
    StagedFiles staging,
    Consumer<Problem> problems,
    @Nullable Profiler profiler) {
  /** Creates a job with no profiler. */
  public ExportJob(Program program, Path output, StagedFiles staging, Consumer<Problem> problems) {
    this(program, output, staging, problems, null);
  }

  /** Returns an export whose steps the profiler records, if there is one. */
  public Export traced(Export export, String stepName) {
    return profiler == null
        ? export
        : new TracedExport(export, profiler.track(Profiler.Lane.FRAMES), stepName);
  }

  Engine.Builder engine() {
    return Engine.of(program).onProblem(problems).profile(profiler);
  }

  void warn(String message) {
    problems.accept(Problem.warning(Position.of(output.toString()), message));
  }
}
