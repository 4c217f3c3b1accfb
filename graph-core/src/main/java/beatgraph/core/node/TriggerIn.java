package beatgraph.core.node;

import beatgraph.core.internal.port.InputBinding;

/** A trigger input. A trigger is a count of events, so no frame rate can miss one. */
public final class TriggerIn extends Input<TriggerIn> {
  TriggerIn(InputBinding binding) {
    super(binding);
  }

  /** Returns how often it has fired, up to and including now. */
  public long count() {
    return (long) binding.first.number;
  }

  /**
   * Returns how often it has fired since a {@link Stateful}'s last tick or a {@link Sound}'s block.
   */
  public long fired() {
    return Math.max(0, count() - (long) binding.previous);
  }
}
