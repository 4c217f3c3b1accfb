package beatgraph.gfx.internal.glsl;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Problem;
import beatgraph.core.internal.text.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Replaces each {@code #include "file"} with that file's text. A file is included only once. */
public final class IncludeResolver {
  private static final Pattern DIRECTIVE = Pattern.compile("\\s*+#\\s*+include\\b\\s*+(.*)");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"");

  /** Reads an included file. */
  @FunctionalInterface
  public interface IncludeReader {
    GlslSource read(Path file) throws IOException;
  }

  private final IncludeReader reader;
  private final List<GlslSource.SourceLine> lines = new ArrayList<>();
  private final List<Path> open = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final List<Problem> problems = new ArrayList<>();

  private IncludeResolver(IncludeReader reader) {
    this.reader = reader;
  }

  /**
   * Returns a file with all that it includes. An {@code #include <module>} stays for {@link
   * ShaderLibrary}.
   *
   * @throws GraphException for each include that is missing, malformed, circular or too deep
   */
  public static GlslSource resolve(Path file, GlslSource text, IncludeReader reader) {
    IncludeResolver includes = new IncludeResolver(reader);
    includes.insert(file.toAbsolutePath().normalize(), file, text);
    if (!includes.problems.isEmpty()) {
      throw new GraphException(includes.problems);
    }
    return GlslSource.ofLines(includes.lines);
  }

  private void insert(Path whole, Path file, GlslSource text) {
    seen.add(whole);
    open.add(whole);
    for (GlslSource.SourceLine line : text.lines()) {
      Matcher directive = DIRECTIVE.matcher(line.text());
      if (!directive.matches() || ShaderLibrary.INCLUDE.matcher(line.text()).matches()) {
        lines.add(line);
        continue;
      }
      try {
        include(file, directive.group(1).strip());
      } catch (IllegalArgumentException bad) {
        problems.add(
            Problem.error(line.position(directive.start(1)), String.valueOf(bad.getMessage())));
      }
    }
    open.remove(open.size() - 1);
  }

  private void include(Path from, String written) {
    Matcher quoted = QUOTED.matcher(written);
    if (!quoted.matches()) {
      throw new IllegalArgumentException("write #include \"file.glsl\" or #include <module>");
    }
    Path file = from.resolveSibling(quoted.group(1).replace('\\', '/')).normalize();
    Path whole = file.toAbsolutePath().normalize();
    if (open.contains(whole)) {
      throw new IllegalArgumentException(
          Stream.concat(open.stream().skip(open.indexOf(whole)), Stream.of(whole))
              .map(path -> String.valueOf(path.getFileName()))
              .collect(Collectors.joining(" -> ", "a cycle of includes: ", "")));
    } else if (seen.contains(whole)) {
      return;
    } else if (open.size() > Limits.DEPTH) {
      throw new IllegalArgumentException("past the include depth limit of " + Limits.DEPTH);
    }
    try {
      insert(whole, file, reader.read(file));
    } catch (IOException failure) {
      throw new IllegalArgumentException(
          "cannot include " + Messages.quote(quoted.group(1)) + ": " + cause(file, failure),
          failure);
    }
  }

  /**
   * Returns why a file cannot be read. For a missing file, it suggests a similar name in its
   * folder.
   */
  public static String cause(Path file, IOException failure) {
    Path whole = file.toAbsolutePath();
    if (!(failure instanceof NoSuchFileException)) {
      return Messages.cause(failure);
    }
    try (Stream<Path> beside = Files.list(whole.resolveSibling(""))) {
      List<String> names =
          beside.limit(1000).map(p -> p.getFileName().toString()).sorted().toList();
      String hint = Messages.hint(String.valueOf(whole.getFileName()), names);
      return "no such file" + (hint.endsWith("?") ? hint : "");
    } catch (IOException | UncheckedIOException noFolder) {
      return "no such file";
    }
  }
}
