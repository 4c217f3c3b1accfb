package beatgraph.core.graph;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;

/** Reads one kind of file as a graph. Formats are found through {@link ServiceLoader}. */
public interface GraphFormat {
  /** Returns whether this format reads the file or folder, going by its name. */
  boolean accepts(Path path);

  /**
   * Reads the file.
   *
   * @throws GraphException if it cannot be read
   */
  Graph read(Path path);

  /**
   * Reads a file or folder in the first format that accepts it.
   *
   * @throws GraphException if none does, or it cannot be read
   */
  static Graph load(Path path) {
    for (GraphFormat format : ServiceLoader.load(GraphFormat.class)) {
      if (format.accepts(path)) {
        return format.read(path);
      }
    }
    String cause = Files.exists(path) ? "not a kind of file that holds a graph" : "no such file";
    throw new GraphException(Position.of(path.toString()), cause);
  }
}
