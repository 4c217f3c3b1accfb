package beatgraph.files.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Notices changes to files by looking at them, which works alike on every system and for every way
 * of saving. It reports a change once the files have stood still from one look to the next.
 */
final class FileWatcher {
  private static final Object MISSING = List.of();

  private final Map<Path, Object> known = new HashMap<>();
  private boolean isSettling;

  /**
   * Watches these files from now on. One that was watched before keeps what was last seen of it.
   */
  void watch(Set<Path> files) {
    known.keySet().retainAll(files);
    files.forEach(file -> known.computeIfAbsent(file, FileWatcher::stampOf));
  }

  boolean hasSettledChange() {
    boolean hasChanged = false;
    for (Map.Entry<Path, Object> file : known.entrySet()) {
      Object stamp = stampOf(file.getKey());
      hasChanged |= !stamp.equals(file.setValue(stamp));
    }
    boolean hasSettled = isSettling && !hasChanged;
    isSettling = hasChanged;
    return hasSettled;
  }

  private static Object stampOf(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return Arrays.asList(now.lastModifiedTime(), now.size(), now.fileKey());
    } catch (IOException absent) {
      return MISSING;
    }
  }
}
