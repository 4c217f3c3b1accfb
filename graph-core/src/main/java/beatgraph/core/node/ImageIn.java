package beatgraph.core.node;

import beatgraph.core.internal.wiring.Socket;
import org.jspecify.annotations.Nullable;

/** An image input. */
public final class ImageIn extends Input<ImageIn> {
  ImageIn(Socket socket) {
    super(socket);
  }

  /**
   * Offers this input for the picture so far in a chain. The first unwired one that offers gets it.
   */
  public ImageIn piped() {
    socket.isPiped = true;
    return this;
  }

  /** Returns what is equal for inputs wired to the same output; null if no image is wired. */
  public @Nullable Object source() {
    return socket.hasImage ? socket.cell : null;
  }

  /** Returns the picture now; null if there is none. */
  public @Nullable Picture get() {
    return socket.cell.object instanceof Picture picture ? picture : null;
  }
}
