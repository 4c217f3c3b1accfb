package beatgraph.runner.export;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import java.nio.file.Path;
import java.util.function.Consumer;

/** What every export is given. */
public record Job(Program program, Path output, Staging staging, Consumer<Problem> problems) {
  Engine.Builder engine() {
    return Engine.of(program).onProblem(problems);
  }

  void warn(String message) {
    problems.accept(Problem.warning(Position.of(output.toString()), message));
  }
}
