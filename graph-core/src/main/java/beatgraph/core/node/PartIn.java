package beatgraph.core.node;

import beatgraph.core.internal.port.InputBinding;
import org.jspecify.annotations.Nullable;

/** An input for a part of a 3D scene: see {@link Kind#isPart}. */
public final class PartIn<T> extends Input<PartIn<T>> {
  private final Class<T> type;

  PartIn(InputBinding binding, Class<T> type) {
    super(binding);
    this.type = type;
  }

  /**
   * Returns the part; null if there is none. Unlike other wires, one that carries an object or a
   * light can be read in {@link Node#prepare}, and never carries another.
   */
  public @Nullable T get() {
    return type.isInstance(binding.first.object) ? type.cast(binding.first.object) : null;
  }
}
