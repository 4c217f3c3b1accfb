package beatgraph.files.shader;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import beatgraph.core.graph.Value.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/** Reads a shader file as a graph whose one node, {@code shader}, is its video. */
public final class ShaderGraph implements GraphFormat {
  private static final Pattern NAME =
      Pattern.compile("(?is).*\\.(glsl|frag|fs|fsh|isf|shader|shadertoy)");

  /** For {@link ServiceLoader}; programs call {@link GraphFormat#load}. */
  public ShaderGraph() {}

  @Override
  public boolean accepts(Path path) {
    return NAME.matcher(path.toString()).matches() && Files.isRegularFile(path);
  }

  @Override
  public Graph read(Path path) {
    Position top = new Position(path.toString(), 1, 1);
    // The folder keeps a name that starts with @ or = from being read as a wire.
    Value file = new Value.Text("./" + path.getFileName(), top);
    Value node =
        new Value.Fields(
            List.of(
                new Field("type", new Value.Text("shader", top), top),
                new Field("file", file, top),
                new Field("testCard", new Value.Flag(true, top), top)),
            top);
    Value nodes = new Value.Fields(List.of(new Field("shader", node, top)), top);
    return Graph.of(
            new Value.Fields(List.of(new Field("nodes", nodes, top)), top), path.resolveSibling(""))
        .with("video", "@shader");
  }
}
