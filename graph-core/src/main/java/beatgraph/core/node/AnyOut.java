package beatgraph.core.node;

import beatgraph.core.internal.port.OutputBinding;
import beatgraph.core.internal.port.PortValue;

/** An output of whichever kind the node's {@link AnyIn} ports have. */
public final class AnyOut extends Output<AnyOut> {
  AnyOut(OutputBinding binding) {
    super(binding);
  }

  /** Passes an input's value on. */
  public void set(AnyIn from) {
    PortValue[] source = from.binding.values;
    for (int i = 0; i < source.length; i++) {
      binding.values[i].set(source[i].number);
    }
    if (source[0].object != null || binding.values[0].object != null) {
      binding.values[0].setObject(source[0].object);
    }
  }
}
