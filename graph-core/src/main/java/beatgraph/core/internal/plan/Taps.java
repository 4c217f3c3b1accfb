package beatgraph.core.internal.plan;

import static java.util.Objects.requireNonNull;

import beatgraph.core.internal.compile.Source;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.wiring.Cell;
import beatgraph.core.internal.wiring.History;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sound outputs that control nodes listen to, each with a cell that holds its history. */
public final class Taps {
  record Tap(Source.Wire wire, Cell cell) {
    History history() {
      return (History) requireNonNull(cell.object);
    }
  }

  private final int sampleRate;
  private final Map<String, Tap> byPort = new LinkedHashMap<>();

  public Taps(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  Cell cellOf(Source.Wire wire) {
    Vertex vertex = wire.vertex();
    String port = vertex.id + "." + vertex.type().outputs().get(wire.output()).name();
    return byPort.computeIfAbsent(port, name -> newTap(wire)).cell();
  }

  private Tap newTap(Source.Wire wire) {
    Cell cell = new Cell(0);
    cell.object = new History(sampleRate);
    return new Tap(wire, cell);
  }

  /** Returns the sound nodes that are listened to. */
  public List<Vertex> vertices() {
    return byPort.values().stream().map(tap -> tap.wire().vertex()).toList();
  }

  Tap[] all() {
    return byPort.values().toArray(Tap[]::new);
  }

  /** Goes on with the histories that were being written before an edit. */
  public void adopt(Taps old) {
    byPort.forEach(
        (port, tap) -> {
          Tap same = old.byPort.get(port);
          if (same != null) {
            tap.cell().object = same.history();
          }
        });
  }
}
