package beatgraph.core.node;

import beatgraph.core.internal.port.OutputBinding;

/** A vector or colour output. */
public final class VectorOut extends Output<VectorOut> {
  VectorOut(OutputBinding binding) {
    super(binding);
  }

  /** Returns a component's value last set. */
  public double get(int component) {
    return binding.values[component].number;
  }

  /** Sets a component. */
  public void set(int component, double value) {
    binding.values[component].set(value);
  }
}
