package beatgraph.core.node;

import beatgraph.core.internal.wiring.Cell;
import beatgraph.core.internal.wiring.Outlet;

/** A number output. A NaN or an infinity becomes 0, and is reported by the node's name. */
public final class NumberOut extends Output<NumberOut> {
  private final Cell cell;

  NumberOut(Outlet outlet) {
    super(outlet);
    cell = outlet.cells[0];
  }

  /** Names the unit. */
  public NumberOut unit(String unit) {
    outlet.unit = unit;
    return this;
  }

  /** Returns the value last set. */
  public double get() {
    return cell.number;
  }

  /** Sets the value. */
  public void set(double value) {
    cell.set(value);
  }
}
