package beatgraph.core.internal.compile;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what is wrong, so that one run shows it all. */
final class ProblemCollector {
  private static final int MOST = 200;

  private final Set<Problem> found = new LinkedHashSet<>();
  private final Map<Mistake, String> subjects = new HashMap<>();
  private int errors;
  private int repeats;

  /** What is wrong with something written, whichever input it has reached. */
  private record Mistake(Position position, boolean isError, String cause) {
    Problem of(String subject) {
      return new Problem(position, isError, subject + ": " + cause);
    }
  }

  /** Adds a problem. So many errors that more would only be noise end the compilation. */
  void add(Problem problem) {
    if (problem.isError()) {
      errors++;
      found.add(problem);
      if (errors - repeats >= MOST) {
        throw fatal(problem.position(), "stopped after " + MOST + " errors");
      }
    } else if (found.size() < MOST) {
      found.add(problem);
    }
  }

  void addAll(GraphException failure) {
    failure.problems().forEach(this::add);
  }

  void error(Position position, String message) {
    add(Problem.error(position, message));
  }

  void warning(Position position, String message) {
    add(Problem.warning(position, message));
  }

  void error(Position position, String subject, String cause) {
    addOnce(subject, new Mistake(position, true, cause));
  }

  void warning(Position position, String subject, String cause) {
    addOnce(subject, new Mistake(position, false, cause));
  }

  /**
   * One written value can reach many inputs: through a sub-graph, a prefab or a timeline. It is
   * reported once, under the outermost name. Places in code cannot be told apart, so all count.
   */
  private void addOnce(String subject, Mistake mistake) {
    String earlier =
        mistake.position.equals(Position.CODE) ? null : subjects.putIfAbsent(mistake, subject);
    if (earlier == null) {
      add(mistake.of(subject));
      return;
    }
    if (mistake.isError) {
      errors++;
      repeats++;
    }
    if (depth(subject) < depth(earlier) && found.remove(mistake.of(earlier))) {
      found.add(mistake.of(subject));
      subjects.put(mistake, subject);
    }
  }

  private static long depth(String id) {
    return id.chars().filter(letter -> letter == '/').count();
  }

  /** Counts every error reported, repeats too. */
  int errors() {
    return errors;
  }

  /** Returns an exception with all problems so far, for an error that ends the compilation. */
  CompilationAborted fatal(Position position, String message) {
    List<Problem> all = new ArrayList<>(sorted());
    all.add(Problem.error(position, message));
    return new CompilationAborted(all);
  }

  List<Problem> sorted() {
    return found.stream()
        .sorted(
            Comparator.comparing(
                Problem::position,
                Comparator.comparing(Position::file)
                    .thenComparingInt(Position::line)
                    .thenComparingInt(Position::column)))
        .toList();
  }

  /**
   * Ends the compilation. The handlers that turn a node's failure into a problem let it through.
   */
  static final class CompilationAborted extends RuntimeException {
    final List<Problem> problems;

    CompilationAborted(List<Problem> problems) {
      this.problems = problems;
    }
  }
}
