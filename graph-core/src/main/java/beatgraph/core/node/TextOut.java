package beatgraph.core.node;

import beatgraph.core.internal.port.OutputBinding;

/** A text output. */
public final class TextOut extends Output<TextOut> {
  TextOut(OutputBinding binding) {
    super(binding);
  }

  /** Sets the text. */
  public void set(String text) {
    if (!text.equals(binding.values[0].object)) {
      binding.values[0].setObject(text);
    }
  }
}
