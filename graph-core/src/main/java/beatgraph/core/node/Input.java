package beatgraph.core.node;

import beatgraph.core.internal.port.InputBinding;

/**
 * An input port. What is declared here is the one source of validation, the schema and the manual.
 *
 * @param <T> the port's own class, so that declarations chain
 */
public abstract class Input<T extends Input<T>> {

  /** {@code NodeInternals} reads this by its name. */
  final InputBinding binding;

  Input(InputBinding binding) {

    this.binding = binding;
  }

  /** Says in a sentence what the input does. */
  public final T help(String help) {
    binding.help = help;
    return self();
  }

  /** Makes this a setting: a constant that cannot be wired, and is read in {@link Node#prepare}. */
  public final T setting() {
    binding.isSetting = true;
    return self();
  }

  /** Makes it an error to leave the input out. */
  public final T required() {
    binding.isRequired = true;
    return self();
  }

  /** Returns the name that a graph writes. */
  public final String name() {
    return binding.name;
  }

  /** Returns whether the graph gives this input a value. */
  public final boolean isSet() {
    return binding.position != null;
  }

  /** Returns whether no wire leads here, so that the value can be read in {@link Node#prepare}. */
  public final boolean isConstant() {
    return !binding.isWired;
  }

  @SuppressWarnings("unchecked") // Each subclass names itself as T, and all are in this package.
  private T self() {
    return (T) this;
  }
}
