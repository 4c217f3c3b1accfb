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

  /**
   * Declares that the output is always this input, which has no range and no unit. The runtime then
   * wires past the node, and one with no other output costs nothing.
   */
  public NumberOut echoing(NumberIn input) {
    outlet.echoed = input.socket;
    return this;
  }

  /** Returns the value last set. */
  public double get() {
    return outlet.cells[0].number;
  }

  /** Sets the value. */
  public void set(double value) {
    cell.set(value);
  }
}
