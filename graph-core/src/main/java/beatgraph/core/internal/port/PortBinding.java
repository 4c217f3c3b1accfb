package beatgraph.core.internal.port;

import java.util.List;

/** What inputs and outputs have in common. */
public abstract class PortBinding {
  public final String name;
  public final PortType type;
  public PortValue[] values;
  public String help = "";
  public String unit = "";

  PortBinding(String name, PortType type, PortValue[] values) {
    this.name = name;
    this.type = type;
    this.values = values;
  }

  /** Returns the index of the port with this name, else with it in another case, else -1. */
  public static int indexOf(List<? extends PortBinding> ports, String name) {
    int loose = -1;
    for (int i = ports.size() - 1; i >= 0; i--) {
      if (ports.get(i).name.equals(name)) {
        return i;
      }
      loose = ports.get(i).name.equalsIgnoreCase(name) ? i : loose;
    }
    return loose;
  }

  public static List<String> names(List<? extends PortBinding> ports) {
    return ports.stream()
        .filter(port -> !(port instanceof InputBinding in && in.isHidden))
        .map(port -> port.name)
        .toList();
  }
}
