package beatgraph.core.node;

import beatgraph.core.internal.wiring.Cell;
import beatgraph.core.internal.wiring.Outlet;

/** An output of whichever kind the node's {@link AnyIn} ports have. */
public final class AnyOut extends Output<AnyOut> {
  AnyOut(Outlet outlet) {
    super(outlet);
  }

  /** Passes an input's value on. */
  public void set(AnyIn from) {
    Cell[] source = from.socket.cells;
    for (int i = 0; i < source.length; i++) {
      outlet.cells[i].set(source[i].number);
    }
    if (source[0].object != null || outlet.cells[0].object != null) {
      outlet.cells[0].setObject(source[0].object);
    }
  }
}
