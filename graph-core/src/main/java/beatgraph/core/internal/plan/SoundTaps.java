package beatgraph.core.internal.plan;

import static java.util.Objects.requireNonNull;

import beatgraph.core.internal.compile.ValueSource;
import beatgraph.core.internal.compile.Vertex;
import beatgraph.core.internal.port.PortValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The sound outputs that control nodes read, each with a value that holds its history. */
public final class SoundTaps {
  record Tap(ValueSource.WireSource wire, PortValue value) {
    SoundHistoryBuffer history() {
      return (SoundHistoryBuffer) requireNonNull(value.object);
    }
  }

  private final int sampleRate;
  private final Map<String, Tap> byPort = new LinkedHashMap<>();

  public SoundTaps(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  PortValue valueOf(ValueSource.WireSource wire) {
    Vertex vertex = wire.vertex();
    String port = vertex.id + "." + vertex.type().outputs().get(wire.output()).name();
    return byPort.computeIfAbsent(port, name -> newTap(wire)).value();
  }

  private Tap newTap(ValueSource.WireSource wire) {
    PortValue value = new PortValue(0);
    value.object = new SoundHistoryBuffer(sampleRate);
    return new Tap(wire, value);
  }

  /** Returns the sound nodes that are read. */
  public List<Vertex> vertices() {
    return byPort.values().stream().map(tap -> tap.wire().vertex()).toList();
  }

  Tap[] all() {
    return byPort.values().toArray(Tap[]::new);
  }

  /** Goes on with the histories that were being written before an edit. */
  public void takeHistoriesFrom(SoundTaps old) {
    byPort.forEach(
        (port, tap) -> {
          Tap same = old.byPort.get(port);
          if (same != null) {
            tap.value().object = same.history();
          }
        });
  }
}
