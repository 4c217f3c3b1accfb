package beatgraph.gfx.internal.shader;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.Setup;
import beatgraph.core.text.TextFile;
import beatgraph.gfx.internal.glsl.GlslSource;
import beatgraph.gfx.internal.glsl.IncludeResolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Reads a shader's files through the graph's cache, which watches them. What is parsed from them is
 * shared by all nodes for as long as none of the files changes.
 */
final class ShaderSources {
  private record ParsedShader(Map<Path, Optional<TextFile>> from, Object result) {}

  /** Is stored in the graph's file cache, under the shader's file. */
  private static final class ParseCache {
    final Map<String, ParsedShader> byPurpose = new ConcurrentHashMap<>();
  }

  private final Setup setup;
  private final Map<Path, Optional<TextFile>> read = new HashMap<>();

  private ShaderSources(Setup setup) {
    this.setup = setup;
  }

  /** Returns what the parser makes of a file; empty after reporting a problem. */
  static <T> Optional<T> parse(
      Setup setup, FileIn file, String purpose, Class<T> type, Function<ShaderSources, T> parser) {
    ParseCache cache = setup.load(file, ParseCache.class, path -> new ParseCache()).orElse(null);
    if (cache == null) {
      return Optional.empty();
    }
    ShaderSources sources = new ShaderSources(setup);
    try {
      ParsedShader parsed = cache.byPurpose.get(purpose);
      if (parsed == null
          || !parsed.from.entrySet().stream()
              .allMatch(was -> sources.find(was.getKey()).equals(was.getValue()))) {
        sources.read.clear();
        parsed = new ParsedShader(sources.read, parser.apply(sources));
        cache.byPurpose.put(purpose, parsed);
      }
      return Optional.of(type.cast(parsed.result));
    } catch (GraphException bad) {
      bad.problems().forEach(setup::report);
      return Optional.empty();
    }
  }

  /** Returns a file that may well be missing. */
  Optional<TextFile> find(Path path) {
    try {
      return Optional.of(load(path));
    } catch (IOException missing) {
      read.put(path, Optional.empty());
      return Optional.empty();
    }
  }

  TextFile text(Path path) {
    return find(path)
        .orElseThrow(() -> new GraphException(Position.of(path.toString()), "no such file"));
  }

  /** Returns a file with those that it includes. */
  GlslSource code(Path path) {
    return IncludeResolver.resolve(
        path, GlslSource.of(text(path)), file -> GlslSource.of(load(file)));
  }

  private TextFile load(Path path) throws IOException {
    TextFile file = setup.read(path, TextFile.class, TextFile::read);
    read.put(path, Optional.of(file));
    return file;
  }
}
