package beatgraph.core.graph;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Thrown for bad input. It carries every problem that was found, one a line in its message. */
public final class GraphException extends RuntimeException {
  private final List<Problem> problems;
  private final transient @Nullable Graph readablePart;

  /** Creates an exception for these problems. */
  public GraphException(List<Problem> problems) {
    this(problems, null);
  }

  /** Creates an exception for a file that could be read only in part. */
  public GraphException(List<Problem> problems, @Nullable Graph readablePart) {
    this.problems = List.copyOf(problems);
    this.readablePart = readablePart;
  }

  /** Creates an exception for one error. */
  public GraphException(Position position, String message) {
    this(List.of(Problem.error(position, message)));
  }

  /** Returns the errors and the warnings. */
  public List<Problem> problems() {
    return problems;
  }

  /** Returns what a reader made of the rest of the file, which may hold problems of its own. */
  public Optional<Graph> readablePart() {
    return Optional.ofNullable(readablePart);
  }

  @Override
  public String getMessage() {
    return problems.stream().map(Problem::toString).collect(Collectors.joining("\n"));
  }
}
