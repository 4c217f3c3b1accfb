package beatgraph.runner.live;

import beatgraph.core.graph.Problem;
import beatgraph.files.live.LiveGraph;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;

/** Prints a live graph's problems as they come, each once, and says when the errors are gone. */
public final class ProblemLog implements Consumer<LiveGraph.State> {
  private final PrintWriter err;
  private List<Problem> shown;

  /** Starts from the problems that have been printed already. */
  public ProblemLog(PrintWriter err, List<Problem> shown) {
    this.err = err;
    this.shown = shown;
  }

  @Override
  public void accept(LiveGraph.State state) {
    state.problems().stream().filter(problem -> !shown.contains(problem)).forEach(err::println);
    if (shown.stream().anyMatch(Problem::isError)
        && state.problems().stream().noneMatch(Problem::isError)) {
      err.println("beatgraph: no errors now");
    }
    shown = state.problems();
  }
}
