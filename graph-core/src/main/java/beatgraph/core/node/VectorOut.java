package beatgraph.core.node;

import beatgraph.core.internal.wiring.Outlet;

/** A vector or colour output. */
public final class VectorOut extends Output<VectorOut> {
  VectorOut(Outlet outlet) {
    super(outlet);
  }

  /** Returns a component's value last set. */
  public double get(int component) {
    return outlet.cells[component].number;
  }

  /** Sets a component. */
  public void set(int component, double value) {
    outlet.cells[component].set(value);
  }
}
