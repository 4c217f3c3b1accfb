package beatgraph.core.node;

import beatgraph.core.asset.ProceduralTexture;
import beatgraph.core.internal.port.InputBinding;
import java.nio.file.Path;
import java.util.Optional;

/** A setting that names a file or an asset. Read it through {@link Setup#load}. */
public final class FileIn extends Input<FileIn> {
  FileIn(InputBinding binding) {
    super(binding);
  }

  /** Returns the procedural texture, if the input names one of the asset list's. */
  public Optional<ProceduralTexture> texture() {
    return binding.first.object instanceof ProceduralTexture texture
        ? Optional.of(texture)
        : Optional.empty();
  }

  /** Returns the path, resolved against the file that names it; empty if the input names none. */
  public Optional<Path> path() {
    return binding.first.object instanceof Path path ? Optional.of(path) : Optional.empty();
  }
}
