package beatgraph.core.node;

import beatgraph.core.internal.wiring.Outlet;

/** A text output. */
public final class TextOut extends Output<TextOut> {
  TextOut(Outlet outlet) {
    super(outlet);
  }

  /** Sets the text. */
  public void set(String text) {
    if (!text.equals(outlet.cells[0].object)) {
      outlet.cells[0].setObject(text);
    }
  }
}
