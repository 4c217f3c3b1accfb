package beatgraph.core.node;

import beatgraph.core.internal.port.InputBinding;

/** An input whose value is only passed on: see {@link AnyOut#set}. */
public final class AnyIn extends Input<AnyIn> {
  AnyIn(InputBinding binding) {
    super(binding);
  }
}
