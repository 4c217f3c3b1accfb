package beatgraph.core.internal.wiring;

import static java.util.Objects.requireNonNull;

import beatgraph.core.node.Node;
import beatgraph.core.node.NodeType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets the compiler read a type's ports off one node that is never run or changed. */
public final class Samples {
  private static @Nullable Function<NodeType, Node> opener;

  private Samples() {}

  /** Lets {@link NodeType} hand over its sample without showing it in the API. */
  public static void openWith(Function<NodeType, Node> accessor) {
    opener = accessor;
  }

  public static Node of(NodeType type) {
    return requireNonNull(opener).apply(type);
  }
}
