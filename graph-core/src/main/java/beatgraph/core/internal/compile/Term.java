package beatgraph.core.internal.compile;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value once its wires, expressions and inline nodes have all become links to vertices. */
sealed interface Term {
  Position position();

  /** Follows a link through the ports of sub-graphs to what was given there. */
  default Term resolved() {
    return this instanceof Link link && link.vertex().type == null
        ? Objects.requireNonNullElse(link.vertex().meaning, new Broken(position()))
        : this;
  }

  /** A constant, with the home in which a file name in it is looked up. */
  record Literal(Value value, Home home) implements Term {
    @Override
    public Position position() {
      return value.position();
    }
  }

  /** A vertex's output; the first where no port is named. */
  record Link(Vertex vertex, @Nullable String port, Position position) implements Term {}

  record Items(List<Term> items, Position position) implements Term {}

  record Fields(List<Argument> arguments, Position position) implements Term {}

  /** Stands for something whose error has been reported, and causes no further one. */
  record Broken(Position position) implements Term {}

  /** A term with the name it is given under. */
  record Argument(String name, Term term, Position position) {}
}
