package beatgraph.core.internal.compile;

import beatgraph.core.asset.FileReference;
import beatgraph.core.graph.Value;
import beatgraph.core.node.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a program has read from files. A later program takes over whatever has not changed. */
public final class FileCache {
  private record CacheKey(Path path, Class<?> type) {}

  private record CachedFile(FileTime modified, long size, Object content) {}

  /** What each file name in the graph stands for. */
  public final Map<Value, FileReference> references = new ConcurrentHashMap<>();

  private final Map<CacheKey, CachedFile> entries = new ConcurrentHashMap<>();
  private final Map<CacheKey, CachedFile> earlier;

  public FileCache(@Nullable FileCache previous) {
    earlier = new ConcurrentHashMap<>(previous == null ? Map.of() : previous.entries);
  }

  <T> T load(Path path, Class<T> type, Setup.Loader<T> loader) throws IOException {
    CacheKey key = new CacheKey(path, type);
    CachedFile entry = entries.get(key);
    if (entry == null) {
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      entry = earlier.get(key);
      if (entry == null
          || now.isDirectory()
          || !entry.modified().equals(now.lastModifiedTime())
          || entry.size() != now.size()) {
        entry = new CachedFile(now.lastModifiedTime(), now.size(), loader.load(path));
      }
      entries.put(key, entry);
    }
    return type.cast(entry.content());
  }

  public Set<Path> paths() {
    return entries.keySet().stream().map(CacheKey::path).collect(Collectors.toUnmodifiableSet());
  }

  void forgetEarlier() {
    earlier.clear();
  }
}
