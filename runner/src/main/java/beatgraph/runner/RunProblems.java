package beatgraph.runner;

import beatgraph.core.graph.Problem;
import java.io.PrintWriter;
import java.util.function.Consumer;

/** Prints what goes wrong in nodes as they run, from any thread, and remembers any error. */
final class RunProblems implements Consumer<Problem> {
  private final PrintWriter err;
  private volatile boolean hasError;

  RunProblems(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void accept(Problem problem) {
    err.println(problem);
    if (problem.isError()) {
      hasError = true;
    }
  }

  boolean hasError() {
    return hasError;
  }
}
