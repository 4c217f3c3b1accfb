package beatgraph.core.node;

import beatgraph.core.graph.Value;
import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.NodePorts;
import beatgraph.core.internal.port.PortBinding;
import java.util.List;
import java.util.Optional;

/** What a port declares, for manuals, schemas and editors. */
public final class PortInfo {
  private final PortBinding port;

  PortInfo(PortBinding port) {
    this.port = port;
  }

  /** Returns the inputs that a node or a row has declared. */
  public static List<PortInfo> inputsOf(Ports ports) {
    return visibleInputs(ports.nodePorts);
  }

  private static List<PortInfo> visibleInputs(NodePorts nodePorts) {
    return nodePorts.inputs.stream().filter(input -> !input.isHidden).map(PortInfo::new).toList();
  }

  /** Returns the name. */
  public String name() {
    return port.name;
  }

  /** Returns what it carries. */
  public Kind kind() {
    return Kind.valueOf(port.type.constantName());
  }

  /** Returns the number of components of a vector or colour. */
  public int size() {
    return port.values.length;
  }

  /** Returns what it does. */
  public String help() {
    return port.help;
  }

  /** Returns the unit, or empty text. A MIDI number's is {@code "pitch"}. */
  public String unit() {
    return port.unit;
  }

  /** Returns the default as a graph would write it, if the port has one. */
  public Optional<Value> initial() {
    return port instanceof InputBinding in ? Optional.ofNullable(in.literal()) : Optional.empty();
  }

  /** Returns the least value, which may be infinite. */
  public double min() {
    return port instanceof InputBinding in ? in.min : Double.NEGATIVE_INFINITY;
  }

  /** Returns the greatest value, which may be infinite. */
  public double max() {
    return port instanceof InputBinding in ? in.max : Double.POSITIVE_INFINITY;
  }

  /** Returns where a slider starts, which may be infinite. */
  public double usualMin() {
    return port instanceof InputBinding in ? Math.max(in.min, in.usualMin) : min();
  }

  /** Returns where a slider ends, which may be infinite. */
  public double usualMax() {
    return port instanceof InputBinding in ? Math.min(in.max, in.usualMax) : max();
  }

  /** Returns whether only whole numbers are allowed. */
  public boolean isWhole() {
    return port instanceof InputBinding in && in.isWhole;
  }

  /** Returns whether it must be a constant. */
  public boolean isSetting() {
    return port instanceof InputBinding in && in.isSetting;
  }

  /** Returns whether it must be given. */
  public boolean isRequired() {
    return port instanceof InputBinding in && in.isRequired;
  }

  /** Returns a choice's names. */
  public List<String> choices() {
    return port instanceof InputBinding in ? in.choices : List.of();
  }

  /** Returns the inputs of a list's rows. */
  public List<PortInfo> columns() {
    return port instanceof InputBinding in && in.rowFactory != null
        ? visibleInputs(in.rowFactory.get())
        : List.of();
  }
}
