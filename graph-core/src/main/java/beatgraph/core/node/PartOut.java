package beatgraph.core.node;

import beatgraph.core.internal.port.OutputBinding;

/** An output for a part of a 3D scene: see {@link Kind#isPart}. */
public final class PartOut<T> extends Output<PartOut<T>> {
  PartOut(OutputBinding binding) {
    super(binding);
  }

  /** Sets the part: first in {@link Node#prepare}, and again whenever it has changed within. */
  public void set(T part) {
    binding.values[0].setObject(part);
  }
}
