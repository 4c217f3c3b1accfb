package beatgraph.core.run;

import beatgraph.core.internal.port.PortValue;
import beatgraph.core.node.Kind;
import beatgraph.core.node.Picture;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A port of an {@link Engine}. It shows the value at the engine's present time. */
public final class Reading {
  private final String name;
  private final Kind kind;
  final PortValue[] values;

  Reading(String name, Kind kind, PortValue[] values) {
    this.name = name;
    this.kind = kind;
    this.values = values;
  }

  /** Returns the port's full name, {@code id.port}. */
  public String name() {
    return name;
  }

  /** Returns what the port carries. */
  public Kind kind() {
    return kind;
  }

  /** Returns the number of components. */
  public int size() {
    return values.length;
  }

  /** Returns a component; for a trigger or notes, how many have started up to and including now. */
  public double get(int component) {
    return values[component].number;
  }

  /** Returns a text port's text. */
  public String text() {
    return Objects.toString(values[0].object, "");
  }

  /** Returns an image port's picture; null if there is none. */
  public @Nullable Picture picture() {
    return values[0].object instanceof Picture picture ? picture : null;
  }
}
