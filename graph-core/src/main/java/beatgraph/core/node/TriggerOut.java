package beatgraph.core.node;

import beatgraph.core.internal.wiring.Outlet;

/** A trigger output: the count of its events so far. */
public final class TriggerOut extends Output<TriggerOut> {
  TriggerOut(Outlet outlet) {
    super(outlet);
  }

  /** Sets how often it has fired, up to and including now. */
  public void setCount(long count) {
    outlet.cells[0].set((double) count);
  }

  /** Fires once more. Only a {@link Stateful} node may, and it sets the count when it starts. */
  public void fire() {
    outlet.cells[0].set(outlet.cells[0].number + 1);
  }
}
