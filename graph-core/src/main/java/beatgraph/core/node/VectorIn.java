package beatgraph.core.node;

import beatgraph.core.internal.wiring.Socket;

/** A vector or colour input. A colour's components are red, green, blue and alpha. */
public final class VectorIn extends Input<VectorIn> {
  VectorIn(Socket socket) {
    super(socket);
  }

  /** Lets an image be wired in place of the colour. Returns that side of the input. */
  public ImageIn orImage() {
    socket.takesImage = true;
    return new ImageIn(socket);
  }

  /** Returns the number of components. */
  public int size() {
    return socket.cells.length;
  }

  /** Returns a component's value now. */
  public double get(int component) {
    return socket.cells[component].number;
  }
}
