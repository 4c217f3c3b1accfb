package beatgraph.runner.console;

import beatgraph.core.graph.Problem;
import java.io.PrintWriter;
import java.util.function.Consumer;

/** Prints what goes wrong in nodes as they run, from any thread, and remembers any error. */
public final class ProblemPrinter implements Consumer<Problem> {
  private final PrintWriter err;
  private volatile boolean hasError;

  public ProblemPrinter(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void accept(Problem problem) {
    err.println(problem);
    if (problem.isError()) {
      hasError = true;
    }
  }

  public boolean hasError() {
    return hasError;
  }
}
