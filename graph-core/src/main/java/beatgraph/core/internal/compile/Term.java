package beatgraph.core.internal.compile;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value once its wires, expressions and inline nodes have all become outputs of vertices. */
sealed interface Term {
  Position position();

  /** Follows an output through the ports of sub-graphs to what was given there. */
  default Term resolved() {
    return this instanceof OutputTerm outputTerm && outputTerm.vertex().type == null
        ? Objects.requireNonNullElse(
            outputTerm.vertex().resolvedArgument, new ErrorTerm(position()))
        : this;
  }

  /** A constant, with the resolver for any file name in it. */
  record LiteralTerm(Value value, PathResolver paths) implements Term {
    @Override
    public Position position() {
      return value.position();
    }
  }

  /** A vertex's output; the first where no port is named. */
  record OutputTerm(Vertex vertex, @Nullable String port, Position position) implements Term {}

  record ListTerm(List<Term> items, Position position) implements Term {}

  record ObjectTerm(List<Argument> arguments, Position position) implements Term {}

  /** Stands for something whose error has been reported, and causes no further one. */
  record ErrorTerm(Position position) implements Term {}

  /** A term with the name it is given under. */
  record Argument(String name, Term term, Position position) {}
}
