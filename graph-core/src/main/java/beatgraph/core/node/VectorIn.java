package beatgraph.core.node;

import beatgraph.core.internal.port.InputBinding;

/** A vector or colour input. A colour's components are red, green, blue and alpha. */
public final class VectorIn extends Input<VectorIn> {
  VectorIn(InputBinding binding) {
    super(binding);
  }

  /** Lets an image be wired in place of the colour. Returns that side of the input. */
  public ImageIn orImage() {
    binding.takesImage = true;
    return new ImageIn(binding);
  }

  /** Returns the number of components. */
  public int size() {
    return binding.values.length;
  }

  /** Returns a component's value now. */
  public double get(int component) {
    return binding.values[component].number;
  }
}
