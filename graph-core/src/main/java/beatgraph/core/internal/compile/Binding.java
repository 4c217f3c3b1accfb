package beatgraph.core.internal.compile;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Time;
import java.util.List;
import java.util.function.Consumer;

/**
 * What is plugged into one input.
 *
 * @param socket the input's index in its node or row
 * @param parts one source for each component; none for a list
 * @param rows a list's rows
 */
public record Binding(
    int socket, Position position, List<Source> parts, Time.Unit unit, List<List<Binding>> rows) {
  /** Visits every wire, those in rows too. */
  public void forEachWire(Consumer<Source.Wire> visitor) {
    for (Source part : parts) {
      if (part instanceof Source.Wire wire) {
        visitor.accept(wire);
      }
    }
    for (List<Binding> row : rows) {
      row.forEach(cell -> cell.forEachWire(visitor));
    }
  }
}
