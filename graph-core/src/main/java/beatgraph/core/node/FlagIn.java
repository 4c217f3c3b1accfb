package beatgraph.core.node;

import beatgraph.core.internal.port.InputBinding;

/** An input that is true or false. A wired number is true unless it is 0. */
public final class FlagIn extends Input<FlagIn> {
  FlagIn(InputBinding binding) {
    super(binding);
  }

  /** Returns the value now. */
  public boolean get() {
    return binding.first.number != 0;
  }
}
