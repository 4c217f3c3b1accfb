package beatgraph.core.node;

import beatgraph.core.internal.port.OutputBinding;
import beatgraph.core.internal.port.PortValue;

/** A number output. A NaN or an infinity becomes 0, and is reported by the node's name. */
public final class NumberOut extends Output<NumberOut> {
  private final PortValue first;

  NumberOut(OutputBinding binding) {
    super(binding);
    first = binding.values[0];
  }

  /** Names the unit. */
  public NumberOut unit(String unit) {
    binding.unit = unit;
    return this;
  }

  /**
   * Declares that the output is always this input, which has no range and no unit. The runtime then
   * wires past the node, and one with no other output costs nothing.
   */
  public NumberOut echoing(NumberIn input) {
    binding.passedThrough = input.binding;
    return this;
  }

  /** Returns the value last set. */
  public double get() {
    return binding.values[0].number;
  }

  /** Sets the value. */
  public void set(double value) {
    first.set(value);
  }
}
