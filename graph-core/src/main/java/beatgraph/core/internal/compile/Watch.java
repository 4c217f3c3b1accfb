package beatgraph.core.internal.compile;

import beatgraph.core.node.Kind;
import java.util.List;

/**
 * A port that can be read from outside.
 *
 * @param name the port's full name, {@code id.port}
 * @param parts one source for each component; for notes, their count
 */
public record Watch(String name, Kind kind, List<Source> parts) {}
