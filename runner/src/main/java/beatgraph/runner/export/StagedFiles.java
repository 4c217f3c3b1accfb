package beatgraph.runner.export;

import beatgraph.runner.console.ShutdownHook;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes outputs appear whole or not at all. Each is written to a hidden file beside its place, and
 * all are renamed at the end. A failure or Ctrl-C removes them, and any folder made for them.
 */
public final class StagedFiles implements AutoCloseable {
  private final Map<Path, Path> targets = new LinkedHashMap<>();
  private final Deque<Path> folders = new ArrayDeque<>();
  private final List<Runnable> cleanUps = new ArrayList<>();
  private final @Nullable ShutdownHook hook;
  private boolean isInterrupted;

  /** Starts a set of files that Ctrl-C discards. */
  public StagedFiles() {
    hook = new ShutdownHook(this::interrupt);
  }

  private StagedFiles(@Nullable ShutdownHook hook) {
    this.hook = hook;
  }

  /** Returns a set of files for a caller that handles Ctrl-C itself. */
  public static StagedFiles untilClosed() {
    return new StagedFiles(null);
  }

  /** Creates the empty file that will take the target's place, and returns its path. */
  public synchronized Path stage(Path target) throws IOException {
    awaitExitIfInterrupted();
    Path place = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
    if (Files.exists(place) && !Files.isRegularFile(place)) {
      throw new IOException("it is a folder or a device, not a file");
    }
    String unique = ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime());
    Path temporary = Files.createFile(place.resolveSibling(".beatgraph-" + unique + ".part"));
    targets.put(temporary, place);
    return temporary;
  }

  /** Stages a file with this content. */
  public synchronized void write(Path target, byte[] content) throws IOException {
    Files.write(stage(target), content, StandardOpenOption.WRITE);
  }

  /** Makes a folder and its parents. A failure removes those that are still empty. */
  public synchronized void createFolder(@Nullable Path folder) throws IOException {
    awaitExitIfInterrupted();
    if (folder != null && !Files.isDirectory(folder)) {
      createFolder(folder.getParent());
      folders.push(Files.createDirectory(folder));
    }
  }

  /** Has a task run once every file is in its place. */
  public synchronized void afterCommit(Runnable task) {
    cleanUps.add(task);
  }

  /** Puts every file in its place. */
  public synchronized void commit() throws IOException {
    awaitExitIfInterrupted();
    // A full disk may show only when the data is forced out, and must not cost the old file.
    for (Path temporary : targets.keySet()) {
      try (FileChannel file = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        file.force(false);
      }
    }
    for (Map.Entry<Path, Path> move : targets.entrySet()) {
      Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
    }
    targets.clear();
    folders.clear();
    cleanUps.forEach(Runnable::run);
  }

  @Override
  public void close() {
    discard();
    if (hook != null) {
      hook.close();
    }
  }

  private synchronized void interrupt() {
    isInterrupted = true;
    discard();
  }

  private synchronized void discard() {
    Stream.concat(targets.keySet().stream(), folders.stream())
        .forEach(path -> path.toFile().delete());
  }

  /** The process is about to end: going on would only leave a stray file or print an error. */
  private synchronized void awaitExitIfInterrupted() {
    while (isInterrupted) {
      LockSupport.park();
    }
  }
}
