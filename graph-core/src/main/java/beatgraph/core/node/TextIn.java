package beatgraph.core.node;

import beatgraph.core.internal.port.InputBinding;

/** A text input. */
public final class TextIn extends Input<TextIn> {
  TextIn(InputBinding binding) {
    super(binding);
  }

  /** Returns the text now. */
  public String get() {
    return binding.first.object instanceof String text ? text : "";
  }
}
