package beatgraph.core.run;

import beatgraph.core.text.Words;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The values of a {@link Player}'s ports in one frame. It is immutable. */
public final class Snapshot {
  /** Where each port's components lie; it is shared by all snapshots of one engine. */
  static final class Layout {
    private record Span(int from, int size) {}

    private final Program program;
    private final List<Reading> readings;
    private final Map<String, Span> spans = new LinkedHashMap<>();
    private int size;

    Layout(Engine engine) {
      program = engine.program;
      readings = List.copyOf(engine.readings.values());
      for (Reading reading : readings) {
        spans.put(reading.name(), new Span(size, reading.size()));
        size += reading.size();
      }
    }

    Snapshot take(double time) {
      double[] values = new double[size];
      int next = 0;
      for (Reading reading : readings) {
        for (int i = 0; i < reading.size(); i++) {
          values[next++] = reading.get(i);
        }
      }
      return new Snapshot(this, time, values);
    }

    private Span find(String port) {
      Span span = spans.get(port);
      span = span != null ? span : spans.get(program.compiled.watches.find(port).name());
      if (span == null) {
        throw new IllegalArgumentException(Words.quote(port) + " is not among the values shown");
      }
      return span;
    }
  }

  private final Layout layout;
  private final double time;
  private final double[] values;

  private Snapshot(Layout layout, double time, double[] values) {
    this.layout = layout;
    this.time = time;
    this.values = values;
  }

  /** Returns the frame's time in seconds. */
  public double time() {
    return time;
  }

  /** Returns the ports' full names. */
  public Set<String> ports() {
    return Collections.unmodifiableSet(layout.spans.keySet());
  }

  /**
   * Returns a number, the count of a trigger or of notes, or a vector's first component.
   *
   * @param port {@code id} or {@code id.port}
   * @throws IllegalArgumentException if there is no such port
   */
  public double number(String port) {
    return values[layout.find(port).from()];
  }

  /**
   * Returns all of a port's components.
   *
   * @throws IllegalArgumentException if there is no such port
   */
  public double[] vector(String port) {
    Layout.Span span = layout.find(port);
    return Arrays.copyOfRange(values, span.from(), span.from() + span.size());
  }
}
