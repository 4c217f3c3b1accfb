package beatgraph.gfx.internal.nodes.shader;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.Setup;
import beatgraph.core.text.TextFile;
import beatgraph.gfx.internal.glsl.Includes;
import beatgraph.gfx.internal.glsl.Listing;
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
final class Sources {
  private record Parsed(Map<Path, Optional<TextFile>> from, Object result) {}

  /** Lives in the cache beside a file. */
  private static final class Memo {
    final Map<String, Parsed> byPurpose = new ConcurrentHashMap<>();
  }

  private final Setup setup;
  private final Map<Path, Optional<TextFile>> read = new HashMap<>();

  private Sources(Setup setup) {
    this.setup = setup;
  }

  /** Returns what the parser makes of a file; empty after reporting a problem. */
  static <T> Optional<T> parse(
      Setup setup, FileIn file, String purpose, Class<T> type, Function<Sources, T> parser) {
    Memo memo = setup.load(file, Memo.class, path -> new Memo()).orElse(null);
    if (memo == null) {
      return Optional.empty();
    }
    Sources sources = new Sources(setup);
    try {
      Parsed parsed = memo.byPurpose.get(purpose);
      if (parsed == null
          || !parsed.from.entrySet().stream()
              .allMatch(was -> sources.find(was.getKey()).equals(was.getValue()))) {
        sources.read.clear();
        parsed = new Parsed(sources.read, parser.apply(sources));
        memo.byPurpose.put(purpose, parsed);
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
  Listing code(Path path) {
    return Includes.resolve(path, Listing.of(text(path)), file -> Listing.of(load(file)));
  }

  private TextFile load(Path path) throws IOException {
    TextFile file = setup.read(path, TextFile.class, TextFile::read);
    read.put(path, Optional.of(file));
    return file;
  }
}
