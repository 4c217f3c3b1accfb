package beatgraph.core.node;

import beatgraph.core.internal.wiring.Socket;
import org.jspecify.annotations.Nullable;

/** An input for a part of a 3D scene: see {@link Kind#isPart}. */
public final class PartIn<T> extends Input<PartIn<T>> {
  private final Class<T> type;

  PartIn(Socket socket, Class<T> type) {
    super(socket);
    this.type = type;
  }

  /**
   * Returns the part; null if there is none. Unlike other wires, one that carries an object or a
   * light can be read in {@link Node#prepare}, and never carries another.
   */
  public @Nullable T get() {
    return type.isInstance(socket.cell.object) ? type.cast(socket.cell.object) : null;
  }
}
