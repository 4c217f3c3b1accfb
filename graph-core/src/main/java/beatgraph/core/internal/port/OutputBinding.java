package beatgraph.core.internal.port;

import org.jspecify.annotations.Nullable;

/** The runtime's side of an output. */
public final class OutputBinding extends PortBinding {
  /** The input whose value it shares, if it only passes that on. */
  public @Nullable InputBinding passedThrough;

  OutputBinding(String name, PortType type, PortValue[] values) {
    super(name, type, values);
  }
}
