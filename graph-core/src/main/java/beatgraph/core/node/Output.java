package beatgraph.core.node;

import beatgraph.core.internal.port.OutputBinding;

/**
 * An output port. Setting it to the value that it has wakes no other node.
 *
 * @param <T> the port's own class, so that declarations chain
 */
public abstract class Output<T extends Output<T>> {
  final OutputBinding binding;

  Output(OutputBinding binding) {
    this.binding = binding;
  }

  /** Says in a sentence what the output gives. */
  @SuppressWarnings("unchecked") // Each subclass names itself as T, and all are in this package.
  public final T help(String help) {
    binding.help = help;
    return (T) this;
  }
}
