package beatgraph.files.pack;

import beatgraph.core.graph.GraphException;
import beatgraph.core.text.TextFile;
import beatgraph.files.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes out of text files what only people read, and gives back enough of it to edit them. */
final class TextMinifier {
  private static final Set<String> JSON = Set.of("json", "jsonc");
  private static final Set<String> GLSL =
      Set.of("glsl", "frag", "fs", "fsh", "vert", "vs", "isf", "shader", "shadertoy");

  /** Formats of one statement a line. Spaces stay, since a song's columns are read by eye. */
  private static final Set<String> LINES = Set.of("seq", "song");

  private static final Pattern IDLE_LINE = Pattern.compile("(?s)\\s*+(?:#.*)?");

  /** A larger file was not written by hand, and will not be edited by hand. */
  private static final int MOST_RESTORED_BYTES = 1 << 18;

  private TextMinifier() {}

  static String extensionOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  static boolean isJson(Path file) {
    return JSON.contains(extensionOf(file.toString()));
  }

  /** Returns a shader, a timeline or a song without its comments, and any other file as it is. */
  static byte[] minify(Path file) throws IOException {
    String extension = extensionOf(file.toString());
    if (!GLSL.contains(extension) && !LINES.contains(extension)) {
      return Files.readAllBytes(file);
    }
    String text = TextFile.read(file).text();
    String lean =
        GLSL.contains(extension)
            ? GlslFormatter.compact(text)
            : text.lines()
                .filter(IDLE_LINE.asMatchPredicate().negate())
                .map(line -> line.stripTrailing() + "\n")
                .collect(Collectors.joining());
    return lean.getBytes(StandardCharsets.UTF_8);
  }

  /**
   * Indents a file of JSON or GLSL in place.
   *
   * @param room how many bytes it may grow by
   * @return how many it has grown by
   */
  static long restore(Path file, long room) throws IOException {
    boolean isGlsl = GLSL.contains(extensionOf(file.toString()));
    long size = Files.size(file);
    if (!(isGlsl || isJson(file)) || size > MOST_RESTORED_BYTES) {
      return 0;
    }
    try {
      TextFile text = TextFile.read(file);
      String roomy =
          isGlsl ? GlslFormatter.indented(text.text()) : JsonFormatter.indented(Json.read(text));
      byte[] bytes = roomy.getBytes(StandardCharsets.UTF_8);
      return bytes.length - size > room ? 0 : Files.size(Files.write(file, bytes)) - size;
    } catch (GraphException notJson) {
      // It stays as it is, for check to explain.
      return 0;
    }
  }
}
