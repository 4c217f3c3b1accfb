package beatgraph.gfx.internal.nodes.space;

import beatgraph.core.graph.GraphException;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.Setup;
import beatgraph.core.text.TextFile;
import beatgraph.gfx.internal.glsl.Includes;
import beatgraph.gfx.internal.glsl.Listing;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a distance function of the user's own. */
final class ShapeFile {
  private static final Pattern DEFINITION =
      Pattern.compile("\\bfloat\\s+shapeDistance\\s*\\([^,()]*vec3[^,()]*,[^,()]*vec4[^,()]*\\)");

  private ShapeFile() {}

  /** Returns the file with those that it includes; empty after reporting a problem. */
  static Optional<Listing> read(Setup setup, FileIn file) {
    Listing own = setup.load(file, TextFile.class, TextFile::read).map(Listing::of).orElse(null);
    if (own == null) {
      return Optional.empty();
    }
    Listing whole =
        Includes.resolve(
            file.path().orElseThrow(),
            own,
            path -> Listing.of(setup.read(path, TextFile.class, TextFile::read)));
    if (!DEFINITION.matcher(whole.text()).find()) {
      throw new GraphException(
          own.position(0),
          "a shape's file must define float shapeDistance(vec3 p, vec4 parameters)");
    }
    return Optional.of(whole);
  }
}
