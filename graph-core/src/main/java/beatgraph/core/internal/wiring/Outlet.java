package beatgraph.core.internal.wiring;

import beatgraph.core.node.Kind;
import org.jspecify.annotations.Nullable;

/** The runtime's side of an output. */
public final class Outlet extends Port {
  /** The input whose cell it shares, if it only passes that on. */
  public @Nullable Socket echoed;

  Outlet(String name, Kind kind, Cell[] cells) {
    super(name, kind, cells);
  }
}
