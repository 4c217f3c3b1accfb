package beatgraph.core.node;

import beatgraph.core.asset.ProceduralTexture;
import beatgraph.core.internal.wiring.Socket;
import java.nio.file.Path;
import java.util.Optional;

/** A setting that names a file or an asset. Read it through {@link Setup#load}. */
public final class FileIn extends Input<FileIn> {
  FileIn(Socket socket) {
    super(socket);
  }

  /** Returns the procedural texture, if the input names one of the asset list's. */
  public Optional<ProceduralTexture> texture() {
    return socket.cell.object instanceof ProceduralTexture texture
        ? Optional.of(texture)
        : Optional.empty();
  }

  /** Returns the path, resolved against the file that names it; empty if the input names none. */
  public Optional<Path> path() {
    return socket.cell.object instanceof Path path ? Optional.of(path) : Optional.empty();
  }
}
