package beatgraph.runner.export;

import static java.util.Objects.requireNonNull;

import beatgraph.core.internal.text.Messages;
import beatgraph.runner.console.CommandFailure;
import beatgraph.runner.console.ShutdownHook;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Makes a folder appear whole or not at all. It never writes over anything. */
public final class StagedFolder implements AutoCloseable {
  private final Path target;
  private final boolean isThere;
  private final Path draft;
  private final ShutdownHook hook;

  /** Makes a hidden draft: beside a target that is new, or inside one that is empty. */
  public StagedFolder(Path target) {
    this.target = target;
    isThere = Files.exists(target);
    try {
      if (isThere && !(Files.isDirectory(target) && childrenOf(target).isEmpty())) {
        throw new IOException("it is there already, and is not an empty folder");
      }
      Path home = isThere ? target : requireNonNull(target.toAbsolutePath().getParent());
      while (!Files.exists(home)) {
        home = requireNonNull(home.getParent());
      }
      String unique = ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime());
      draft = Files.createDirectory(home.resolve(".beatgraph-" + unique + ".part"));
    } catch (IOException failure) {
      throw cannotWrite(failure);
    }
    hook = new ShutdownHook(this::discard);
  }

  /** Returns the folder to fill. */
  public Path draft() {
    return draft;
  }

  /** An empty folder is filled and not replaced, since a shell may be in it. */
  public void commit() {
    try {
      if (isThere) {
        for (Path child : childrenOf(draft)) {
          Files.move(child, target.resolve(child.getFileName()));
        }
      } else {
        Files.createDirectories(requireNonNull(target.toAbsolutePath().getParent()));
        Files.move(draft, target);
      }
    } catch (IOException failure) {
      throw cannotWrite(failure);
    }
  }

  @Override
  public void close() {
    discard();
    hook.close();
  }

  private void discard() {
    try (Stream<Path> all = Files.walk(draft)) {
      all.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException | UncheckedIOException gone) {
      // It has become the target.
    }
  }

  private static List<Path> childrenOf(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.toList();
    }
  }

  private CommandFailure cannotWrite(IOException failure) {
    return new CommandFailure("cannot write " + target + ": " + Messages.cause(failure), failure);
  }
}
