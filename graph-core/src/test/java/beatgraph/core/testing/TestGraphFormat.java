package beatgraph.core.testing;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.json.JsonReader;
import beatgraph.core.text.TextFile;
import java.nio.file.Path;

/** Reads JSON graphs for the core's tests, which cannot depend on graph-files. */
public final class TestGraphFormat implements GraphFormat {
  static Graph parse(TextFile file, Path folder) {
    return Graph.of((Value.Fields) JsonReader.read(file), folder);
  }

  @Override
  public boolean accepts(Path path) {
    return path.toString().endsWith(".json");
  }

  @Override
  public Graph read(Path path) {
    return parse(TextFile.read(path), path.resolveSibling(""));
  }
}
