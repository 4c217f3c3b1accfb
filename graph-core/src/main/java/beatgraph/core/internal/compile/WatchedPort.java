package beatgraph.core.internal.compile;

import beatgraph.core.internal.port.PortType;
import beatgraph.core.node.Kind;
import java.util.List;

/**
 * A port that can be read from outside.
 *
 * @param name the port's full name, {@code id.port}
 * @param sources one source for each component; for notes, their count
 */
public record WatchedPort(String name, PortType type, List<ValueSource> sources) {
  public Kind kind() {
    return Kind.valueOf(type.constantName());
  }
}
