package beatgraph.files.pack;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.internal.text.Messages;
import beatgraph.files.GraphFile;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;

/**
 * Reads a {@code .bgpack} file. Its graph lies in a file system of its own, in memory, so no name
 * in it can reach anything outside.
 */
public final class PackFile implements GraphFormat {
  /** The end of a pack's name. */
  public static final String SUFFIX = ".bgpack";

  /** For {@link ServiceLoader}; programs call {@link GraphFormat#load}. */
  public PackFile() {}

  @Override
  public boolean accepts(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(SUFFIX) && !Files.isDirectory(path);
  }

  @Override
  public Graph read(Path path) {
    Position whole = Position.of(path.toString());
    // Each level could take the whole limit of memory again.
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      throw new GraphException(whole, "a pack cannot hold another pack");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return read(in);
    } catch (IOException failure) {
      throw new GraphException(whole, Messages.cause(failure));
    }
  }

  /**
   * Reads a pack from a stream.
   *
   * @throws IOException with a message that gives the cause
   * @throws GraphException if its graph is not JSON
   */
  public static Graph read(InputStream pack) throws IOException {
    Path root = InMemoryFiles.newRoot();
    PackContainer.extract(pack, root);
    return new GraphFile().read(root.resolve(PackIndex.GRAPH));
  }

  /**
   * Writes a pack's files into an empty folder, laid out for editing.
   *
   * @throws IOException with a message that gives the cause; the folder is then of no use
   */
  public static void unpack(InputStream pack, Path folder) throws IOException {
    List<Path> files = PackContainer.extract(pack, folder);
    long room = Limits.ASSET_BYTES;
    for (Path file : files) {
      room -= Files.size(file);
    }
    for (Path file : files) {
      room -= TextMinifier.restore(file, room);
    }
  }

  /** Keeps Jimfs from being loaded for graphs that are no packs. */
  private static final class InMemoryFiles {
    /** The file system holds nothing but memory, so it is left to the collector. */
    static Path newRoot() {
      Configuration unix = Configuration.unix().toBuilder().setWorkingDirectory("/").build();
      return Jimfs.newFileSystem(unix).getPath("");
    }
  }
}
