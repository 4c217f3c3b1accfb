package beatgraph.gfx.internal.scene.node;

import beatgraph.core.graph.GraphException;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.Setup;
import beatgraph.core.text.TextFile;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.glsl.IncludeResolver;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the GLSL distance function of a custom shape. */
final class CustomShapeReader {
  private static final Pattern DEFINITION =
      Pattern.compile("\\bfloat\\s+shapeDistance\\s*\\([^,()]*vec3[^,()]*,[^,()]*vec4[^,()]*\\)");

  private CustomShapeReader() {}

  /** Returns the file with those that it includes; empty after reporting a problem. */
  static Optional<GlslSource> read(Setup setup, FileIn file) {
    GlslSource own =
        setup.load(file, TextFile.class, TextFile::read).map(GlslSource::of).orElse(null);
    if (own == null) {
      return Optional.empty();
    }
    GlslSource whole =
        IncludeResolver.resolve(
            file.path().orElseThrow(),
            own,
            path -> GlslSource.of(setup.read(path, TextFile.class, TextFile::read)));
    if (!DEFINITION.matcher(whole.text()).find()) {
      throw new GraphException(
          own.position(0),
          "a shape's file must define float shapeDistance(vec3 p, vec4 parameters)");
    }
    return Optional.of(whole);
  }
}
