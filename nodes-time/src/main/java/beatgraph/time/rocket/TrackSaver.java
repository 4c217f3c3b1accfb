package beatgraph.time.rocket;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes track files, and only inside the demo's folder, whatever a track is called. */
final class TrackSaver {
  private TrackSaver() {}

  static Path save(EditorTracks.TrackToSave saved, Path folder) throws IOException {
    Path home = folder.toAbsolutePath().toRealPath();
    Path named =
        saved.file() != null ? saved.file() : folder.resolve(TrackFile.fileName(saved.name()));
    Path target = withoutLinks(named.toAbsolutePath().normalize());
    if (!target.startsWith(home)) {
      throw new IOException("it would lie outside the demo's folder");
    }
    Files.createDirectories(requireNonNull(target.getParent()));
    Path temporary = target.resolveSibling(".beatgraph-" + UUID.randomUUID() + ".part");
    try {
      Files.write(
          temporary,
          TrackFile.bytesOf(saved.track()),
          StandardOpenOption.CREATE_NEW,
          StandardOpenOption.DSYNC);
      return Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static Path withoutLinks(Path path) throws IOException {
    Path parent = path.getParent();
    return Files.exists(path) || parent == null
        ? path.toRealPath()
        : withoutLinks(parent).resolve(path.getFileName());
  }
}
