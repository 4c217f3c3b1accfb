package beatgraph.core.node;

import beatgraph.core.internal.port.OutputBinding;
import org.jspecify.annotations.Nullable;

/** An image output. */
public final class ImageOut extends Output<ImageOut> {
  ImageOut(OutputBinding binding) {
    super(binding);
  }

  /** Sets the picture. Even the same one counts as changed, since it now draws differently. */
  public void set(@Nullable Picture picture) {
    binding.values[0].setObject(picture);
  }
}
