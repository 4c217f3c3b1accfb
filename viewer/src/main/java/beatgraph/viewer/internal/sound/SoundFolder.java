package beatgraph.viewer.internal.sound;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.internal.text.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The one folder that the sound editor reads and writes. Files go by their bare names. */
public final class SoundFolder {
  static final String BRUSH = ".brush.json";
  static final String SPEC = ".spec";

  private static final int MOST_FILES = 2000;
  private static final Pattern ENDING =
      Pattern.compile("(?i)\\.(brush\\.json|spec|wav|aiff?|aifc|mp3|og[ga]|opus|flac)$");

  /** The file that the user named, whatever its ending; or empty text. */
  final String first;

  private final Path folder;

  public SoundFolder(Path folder, String first) {
    this.folder = folder.toAbsolutePath();
    this.first = first;
  }

  static String stemOf(String name) {
    return name.replaceFirst("(?i)(\\.brush)?\\.\\w+$", "");
  }

  List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> file.getFileName().toString())
          .filter(this::isSound)
          .sorted()
          .limit(MOST_FILES)
          .toList();
    }
  }

  private boolean isSound(String name) {
    return name.equals(first) || ENDING.matcher(name).find();
  }

  Path pathOf(String name) {
    Path path = folder.resolve(name);
    if (!isSound(name)
        || !folder.equals(path.getParent())
        || !path.getFileName().toString().equals(name)) {
      throw new IllegalArgumentException(
          Messages.quote(name) + " is not the name of a sound in this folder");
    }
    return path;
  }

  /** Writes a file whole or not at all. A link of that name is replaced, and never followed. */
  void write(String stem, String ending, byte[] content) {
    if (stem.isBlank()) {
      throw new IllegalArgumentException("the file needs a name");
    }
    Path target = pathOf(stem + ending);
    Path temporary = folder.resolve(".beatgraph-" + UUID.randomUUID() + ".part");
    try {
      Files.write(
          temporary,
          content,
          StandardOpenOption.CREATE_NEW,
          StandardOpenOption.WRITE,
          StandardOpenOption.DSYNC);
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      temporary.toFile().delete();
      throw new GraphException(
          Position.of(stem + ending), "cannot write it: " + Messages.cause(failure));
    }
  }
}
