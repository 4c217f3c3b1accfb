package beatgraph.core.graph;

import java.util.List;
import java.util.stream.Collectors;

/** Thrown for bad input. It carries every problem that was found, one a line in its message. */
public final class GraphException extends RuntimeException {
  private final List<Problem> problems;

  /** Creates an exception for these problems. */
  public GraphException(List<Problem> problems) {
    this.problems = List.copyOf(problems);
  }

  /** Creates an exception for one error. */
  public GraphException(Position position, String message) {
    this(List.of(Problem.error(position, message)));
  }

  /** Returns the errors and the warnings. */
  public List<Problem> problems() {
    return problems;
  }

  @Override
  public String getMessage() {
    return problems.stream().map(Problem::toString).collect(Collectors.joining("\n"));
  }
}
