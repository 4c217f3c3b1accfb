package beatgraph.time.rocket;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tracks that a graph's nodes want, and an editor's keys for them. Any thread may call it. */
final class EditorTracks {
  /** More would be an editor gone wrong. */
  private static final int MOST_KEYS = 1_000_000;

  /** In the order in which they are requested, which is what the protocol's indexes count. */
  private final List<EditorTrack> entries = new ArrayList<>();

  private int requested;
  private int keyCount;
  private double rowsPerBeat = 8;

  /** A track to save; its file is null unless a node names a .track file for it. */
  record TrackToSave(String name, @Nullable Path file, RocketTrack track) {}

  private static final class EditorTrack {
    final String name;
    @Nullable Path file;
    @Nullable Map<Integer, RocketTrack.RocketKey> keys;

    EditorTrack(String name) {
      this.name = name;
    }
  }

  /** Notes that a node wants a track, and returns its keys if an editor has been asked for them. */
  synchronized Optional<RocketTrack> follow(
      String name, @Nullable Path file, double nodeRowsPerBeat) {
    EditorTrack entry =
        entries.stream()
            .filter(each -> each.name.equals(name))
            .findFirst()
            .orElseGet(() -> new EditorTrack(name));
    if (!entries.contains(entry)) {
      entries.add(entry);
    }
    entry.file = file == null ? entry.file : file;
    if (entries.indexOf(entry) == 0 && nodeRowsPerBeat > 0) {
      rowsPerBeat = nodeRowsPerBeat;
    }
    return Optional.ofNullable(entry.keys).map(keys -> new RocketTrack(keys.values()));
  }

  /** Returns the first track's rows in a beat, by which the editor's cursor moves. */
  synchronized double rowsPerBeat() {
    return rowsPerBeat;
  }

  synchronized void connected() {
    requested = 0;
    keyCount = 0;
  }

  /** Returns the tracks not yet requested on this connection, and drops their keys. */
  synchronized List<String> takeUnrequested() {
    List<String> names = new ArrayList<>();
    for (; requested < entries.size(); requested++) {
      entries.get(requested).keys = new HashMap<>();
      names.add(entries.get(requested).name);
    }
    return names;
  }

  synchronized void put(int index, RocketTrack.RocketKey key) throws IOException {
    if (keysOf(index).put(key.row(), key) == null && ++keyCount > MOST_KEYS) {
      throw new IOException("it sent more than a million keys");
    }
  }

  synchronized void remove(int index, int row) throws IOException {
    keyCount -= keysOf(index).remove(row) == null ? 0 : 1;
  }

  synchronized List<TrackToSave> toSave() {
    return entries.subList(0, requested).stream()
        .map(
            entry ->
                new TrackToSave(
                    entry.name, entry.file, new RocketTrack(requireNonNull(entry.keys).values())))
        .toList();
  }

  private Map<Integer, RocketTrack.RocketKey> keysOf(int index) throws IOException {
    if (index < 0 || index >= requested) {
      throw new IOException("it named a track that was not requested");
    }
    return requireNonNull(entries.get(index).keys);
  }
}
