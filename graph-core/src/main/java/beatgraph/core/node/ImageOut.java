package beatgraph.core.node;

import beatgraph.core.internal.wiring.Outlet;
import org.jspecify.annotations.Nullable;

/** An image output. */
public final class ImageOut extends Output<ImageOut> {
  ImageOut(Outlet outlet) {
    super(outlet);
  }

  /** Sets the picture. Even the same one counts as changed, since it now draws differently. */
  public void set(@Nullable Picture picture) {
    outlet.cells[0].setObject(picture);
  }
}
