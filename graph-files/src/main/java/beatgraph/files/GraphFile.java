package beatgraph.files;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Value;
import beatgraph.core.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.ServiceLoader;

/** The JSON graph format: a {@code .json} file, or a folder that holds {@code demo.json}. */
public final class GraphFile implements GraphFormat {
  /** For {@link ServiceLoader}; programs call {@link GraphFormat#load}. */
  public GraphFile() {}

  /**
   * Reads a graph from text.
   *
   * @param name what messages call the text
   * @param folder what the graph's paths are relative to
   * @throws GraphException if the text is not a JSON object
   */
  public static Graph parse(String text, String name, Path folder) {
    return graphOf(TextFile.of(name, text), folder);
  }

  /**
   * Returns the file that a path stands for: a folder's {@code demo.json}, else the path itself.
   */
  public static Path fileOf(Path path) {
    return Files.isDirectory(path) ? path.resolve("demo.json") : path;
  }

  @Override
  public boolean accepts(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".json") || name.endsWith(".jsonc") || Files.isDirectory(path);
  }

  @Override
  public Graph read(Path path) {
    Path file = fileOf(path);
    return graphOf(TextFile.read(file), file.resolveSibling(""));
  }

  private static Graph graphOf(TextFile file, Path folder) {
    Value root = Json.read(file);
    if (root instanceof Value.Fields fields) {
      return Graph.of(fields, folder);
    }
    throw new GraphException(root.position(), "a graph is an object, as in {\"nodes\": {}}");
  }
}
