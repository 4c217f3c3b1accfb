package beatgraph.core.node;

import beatgraph.core.internal.port.OutputBinding;
import beatgraph.core.internal.port.PortTrait;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line of a {@link Catalogue}: a name, a way to make the node, and a sentence about it. */
public final class NodeType {
  private static final ClassValue<Boolean> DECLARES_INPUTS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return overrides(type, "declare", Setup.class, Node.class);
        }
      };

  private final String name;
  private final Supplier<? extends Node> factory;
  private final String help;
  private List<PortInfo> outputs = List.of();

  /** {@code NodeInternals} reads this by its name. */
  private volatile @Nullable Node prototype;

  private NodeType(String name, Supplier<? extends Node> factory, String help) {
    this.name = name;
    this.factory = factory;
    this.help = help;
  }

  /** Returns a type. The factory makes a new node at each call, and opens no device. */
  public static NodeType of(String name, Supplier<? extends Node> factory, String help) {
    return new NodeType(name, factory, help);
  }

  /** Returns the name that a graph writes. */
  public String name() {
    return name;
  }

  /** Returns what the node does. */
  public String help() {
    return help;
  }

  /** Returns the inputs that every node of this type has. */
  public List<PortInfo> inputs() {
    return PortInfo.inputsOf(prototype());
  }

  /** Returns the outputs, the default one first. */
  public List<PortInfo> outputs() {
    prototype();
    return outputs;
  }

  /** Returns whether a node of this type takes further inputs, which its file declares. */
  public boolean isOpen() {
    Node node = prototype();
    return node instanceof SubGraph || DECLARES_INPUTS.get(node.getClass());
  }

  /**
   * Returns a new node.
   *
   * @throws IllegalStateException if its class breaks a rule of {@link Stateful} or {@link Sound}
   */
  public Node create() {
    prototype();
    return factory.get();
  }

  private Node prototype() {
    Node node = prototype;
    if (node == null) {
      node = factory.get();
      checkOutputs(node);
      checkMemory(node);
      outputs = node.nodePorts.outputs.stream().map(PortInfo::new).toList();
      prototype = node;
    }
    return node;
  }

  private static void checkOutputs(Node node) {
    for (OutputBinding binding : node.nodePorts.outputs) {
      if (binding.type.is(PortTrait.PER_BLOCK) != (node instanceof Sound)) {
        throw broken(node, "a Sound has audio and notes outputs only, and no other node has any");
      }
    }
    if (node instanceof Sound && node instanceof Stateful) {
      throw broken(node, "a Sound keeps its state by blocks, so it cannot be Stateful too");
    }
  }

  /** State that is not kept would make a seek differ from playing, and only now and then. */
  private static void checkMemory(Node node) {
    Class<?> role = node instanceof Sound ? Sound.class : Stateful.class;
    if (!role.isInstance(node) || overrides(node.getClass(), "keep", Memory.class, role)) {
      return;
    }
    for (Field field : node.getClass().getDeclaredFields()) {
      int modifiers = field.getModifiers();
      if (!Modifier.isStatic(modifiers)
          && (!Modifier.isFinal(modifiers) || field.getType().isArray())) {
        throw broken(
            node, "the field " + field.getName() + " may hold state, so override keep(Memory)");
      }
    }
  }

  private static boolean overrides(
      Class<?> type, String method, Class<?> parameter, Class<?> base) {
    try {
      return type.getMethod(method, parameter).getDeclaringClass() != base;
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError(method, impossible);
    }
  }

  private static IllegalStateException broken(Node node, String rule) {
    return new IllegalStateException(node.getClass().getName() + ": " + rule);
  }
}
