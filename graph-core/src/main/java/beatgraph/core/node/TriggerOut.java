package beatgraph.core.node;

import beatgraph.core.internal.port.OutputBinding;

/** A trigger output: the count of its events so far. */
public final class TriggerOut extends Output<TriggerOut> {
  TriggerOut(OutputBinding binding) {
    super(binding);
  }

  /** Sets how often it has fired, up to and including now. */
  public void setCount(long count) {
    binding.values[0].set((double) count);
  }

  /** Fires once more. Only a {@link Stateful} node may, and it sets the count when it starts. */
  public void fire() {
    binding.values[0].set(binding.values[0].number + 1);
  }
}
