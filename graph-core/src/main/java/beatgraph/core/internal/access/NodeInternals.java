package beatgraph.core.internal.access;

import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.NodePorts;
import beatgraph.core.node.Input;
import beatgraph.core.node.Node;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.Ports;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Reads three fields that the node API keeps from users. Getters would have to be public, and so
 * promised; and if the API handed the fields over itself, the two packages would form a cycle.
 */
public final class NodeInternals {
  private static final VarHandle PORTS = field(Ports.class, "nodePorts", NodePorts.class);
  private static final VarHandle BINDING = field(Input.class, "binding", InputBinding.class);
  private static final VarHandle PROTOTYPE = field(NodeType.class, "prototype", Node.class);

  private NodeInternals() {}

  /** Returns the runtime's side of a node. */
  public static NodePorts portsOf(Ports node) {
    return (NodePorts) PORTS.get(node);
  }

  /** Returns the runtime's side of an input. */
  public static InputBinding bindingOf(Input<?> input) {
    return (InputBinding) BINDING.get(input);
  }

  /** Returns a node that is never run or changed, to read its type's ports and roles from. */
  public static Node prototypeOf(NodeType type) {
    type.outputs(); // The first call makes the prototype.
    return (Node) PROTOTYPE.getVolatile(type);
  }

  private static VarHandle field(Class<?> owner, String name, Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
          .findVarHandle(owner, name, type);
    } catch (ReflectiveOperationException renamed) {
      throw new LinkageError(owner.getName() + "." + name, renamed);
    }
  }
}
