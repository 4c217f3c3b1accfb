package beatgraph.core.internal.port;

/**
 * The base of a node or a row. It lets the runtime reach the ports without showing them in the API.
 */
public abstract class PortOwner {
  final NodePorts ports = new NodePorts();

  protected PortOwner() {}
}
