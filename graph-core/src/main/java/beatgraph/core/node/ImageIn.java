package beatgraph.core.node;

import beatgraph.core.internal.port.InputBinding;
import org.jspecify.annotations.Nullable;

/** An image input. */
public final class ImageIn extends Input<ImageIn> {
  ImageIn(InputBinding binding) {
    super(binding);
  }

  /**
   * Lets a chain feed this input with the previous effect's output. Of several such inputs, the
   * first that is unwired gets it.
   */
  public ImageIn piped() {
    binding.isChainInput = true;
    return this;
  }

  /** Returns what is equal for inputs wired to the same output; null if no image is wired. */
  public @Nullable Object source() {
    return binding.hasImage ? binding.first : null;
  }

  /** Returns the picture now; null if there is none. */
  public @Nullable Picture get() {
    return binding.first.object instanceof Picture picture ? picture : null;
  }
}
