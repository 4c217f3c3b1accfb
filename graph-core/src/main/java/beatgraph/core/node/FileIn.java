package beatgraph.core.node;

import beatgraph.core.internal.wiring.Socket;
import java.nio.file.Path;
import java.util.Optional;

/** A setting that names a file. Read it through {@link Setup#load}. */
public final class FileIn extends Input<FileIn> {
  FileIn(Socket socket) {
    super(socket);
  }

  /** Returns the path, resolved against the file that names it; empty if the input is not set. */
  public Optional<Path> path() {
    return socket.cell.object instanceof Path path ? Optional.of(path) : Optional.empty();
  }
}
