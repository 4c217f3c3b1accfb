package beatgraph.core.internal.compile;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Time;
import java.util.List;
import java.util.function.Consumer;

/**
 * What is connected to one input.
 *
 * @param input the input's index in its node or row
 * @param sources one source for each component; none for a list
 * @param rows a list's rows
 */
public record InputConnection(
    int input,
    Position position,
    List<ValueSource> sources,
    Time.Unit unit,
    List<List<InputConnection>> rows) {
  /** Visits every wire, those in rows too. */
  public void forEachWire(Consumer<ValueSource.WireSource> visitor) {
    for (ValueSource part : sources) {
      if (part instanceof ValueSource.WireSource wire) {
        visitor.accept(wire);
      }
    }
    for (List<InputConnection> row : rows) {
      row.forEach(cell -> cell.forEachWire(visitor));
    }
  }
}
