package beatgraph.core.node;

import beatgraph.core.internal.port.InputBinding;

/** A number input. Its value is always finite and within its range. */
public final class NumberIn extends Input<NumberIn> {
  NumberIn(InputBinding binding) {
    super(binding);
  }

  /**
   * Names the unit. With {@code "s"} the input also takes times such as {@code "250ms"} and {@code
   * "1b"}, at the tempo of the moment; with {@code "Hz"} it takes pitch names.
   */
  public NumberIn unit(String unit) {
    binding.unit = unit;
    return this;
  }

  /** Sets the least value. */
  public NumberIn atLeast(double min) {
    binding.min = min;
    return this;
  }

  /** Sets the least and the greatest value. */
  public NumberIn range(double min, double max) {
    binding.min = min;
    binding.max = max;
    return this;
  }

  /** Sets the span that a slider covers, where the range is wider than what is of use. */
  public NumberIn usually(double min, double max) {
    binding.usualMin = min;
    binding.usualMax = max;
    return this;
  }

  /** Allows whole numbers only. A wired value is rounded down. */
  public NumberIn whole() {
    binding.isWhole = true;
    return this;
  }

  /** Has the runtime keep {@link #previous}, so that a {@link Sound} can ramp across a block. */
  public NumberIn ramped() {
    binding.isRamped = true;
    return this;
  }

  /** Returns the value now. */
  public double get() {
    return binding.number();
  }

  /** Returns a ramped input's value in the block before; in the first block, the value now. */
  public double previous() {
    return binding.previous;
  }
}
