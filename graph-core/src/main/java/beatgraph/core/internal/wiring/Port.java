package beatgraph.core.internal.wiring;

import beatgraph.core.node.Kind;
import java.util.List;

/** What inputs and outputs have in common. */
public abstract class Port {
  public final String name;
  public final Kind kind;
  public Cell[] cells;
  public String help = "";
  public String unit = "";

  Port(String name, Kind kind, Cell[] cells) {
    this.name = name;
    this.kind = kind;
    this.cells = cells;
  }

  /** Returns the index of the port with this name, else with it in another case, else -1. */
  public static int indexOf(List<? extends Port> ports, String name) {
    int loose = -1;
    for (int i = ports.size() - 1; i >= 0; i--) {
      if (ports.get(i).name.equals(name)) {
        return i;
      }
      loose = ports.get(i).name.equalsIgnoreCase(name) ? i : loose;
    }
    return loose;
  }

  public static List<String> names(List<? extends Port> ports) {
    return ports.stream()
        .filter(port -> !(port instanceof Socket in && in.isHidden))
        .map(port -> port.name)
        .toList();
  }
}
