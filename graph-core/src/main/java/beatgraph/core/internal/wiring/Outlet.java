package beatgraph.core.internal.wiring;

import beatgraph.core.node.Kind;

/** The runtime's side of an output. */
public final class Outlet extends Port {
  Outlet(String name, Kind kind, Cell[] cells) {
    super(name, kind, cells);
  }
}
