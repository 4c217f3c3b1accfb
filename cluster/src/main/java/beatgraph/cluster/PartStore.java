package beatgraph.cluster;

import beatgraph.runner.export.StagedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The finished parts of a render, in a folder that outlives the run. A file's name holds its
 * frames, its request's digest and its own checksum, so one that is stale, cut short or damaged is
 * never used.
 */
final class PartStore {
  private static final Pattern NAME =
      Pattern.compile("([0-9]{1,18})-([0-9]{1,18})-[0-9a-f]{16}-[0-9a-f]{8}\\.part");

  /** A part, and the file that holds it. */
  record StoredPart(FrameRange part, Path file) {}

  private final Path folder;
  private final String digest;
  private final FrameRange whole;
  private final NavigableMap<Long, StoredPart> finished = new ConcurrentSkipListMap<>();

  /** Makes the folder, or takes from it the parts of this request that lie within the whole. */
  PartStore(Path folder, String digest, FrameRange whole, StagedFiles staging) throws IOException {
    this.folder = folder;
    this.digest = digest;
    this.whole = whole;
    staging.createFolder(folder);
    long free = whole.first();
    for (StoredPart found : listed()) {
      FrameRange part = found.part();
      if (part.first() >= free && part.end() <= whole.end() && isSound(found)) {
        finished.put(part.first(), found);
        free = part.end();
      }
    }
  }

  Path folder() {
    return folder;
  }

  /** Returns the finished parts, in the order of their frames. */
  List<StoredPart> finished() {
    return List.copyOf(finished.values());
  }

  long finishedFrames() {
    return finished().stream().mapToLong(one -> one.part().end() - one.part().first()).sum();
  }

  /** Returns the frames that no finished part holds, as parts of at most this many. */
  List<FrameRange> missing(long partFrames) {
    List<FrameRange> missing = new ArrayList<>();
    long next = whole.first();
    for (StoredPart stored : finished()) {
      split(next, stored.part().first(), partFrames, missing);
      next = stored.part().end();
    }
    split(next, whole.end(), partFrames, missing);
    return missing;
  }

  private static void split(long first, long end, long partFrames, List<FrameRange> into) {
    for (long frame = first; frame < end; frame += partFrames) {
      into.add(new FrameRange(frame, Math.min(end, frame + partFrames)));
    }
  }

  /** Keeps a part. Any thread may call it. */
  void save(FrameRange part, byte[] content) throws IOException {
    finished.put(part.first(), new StoredPart(part, Files.write(placeOf(part, content), content)));
  }

  /**
   * Deletes each part, of any request, that the output replaces, and the folder if that empties it.
   */
  void clear() {
    try {
      for (StoredPart found : listed()) {
        if (found.part().first() < whole.end() && found.part().end() > whole.first()) {
          Files.delete(found.file());
        }
      }
      Files.delete(folder);
    } catch (IOException leftBehind) {
      // The output is whole, and what remains is another range's or the user's.
    }
  }

  private boolean isSound(StoredPart found) throws IOException {
    return found.file().getFileName().toString().contains(digest)
        && found.file().equals(placeOf(found.part(), Files.readAllBytes(found.file())));
  }

  private Path placeOf(FrameRange part, byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return folder.resolve(
        String.format(
            Locale.ROOT,
            "%09d-%09d-%s-%08x.part",
            part.first(),
            part.end(),
            digest,
            checksum.getValue()));
  }

  private List<StoredPart> listed() throws IOException {
    List<StoredPart> found = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        Matcher name = NAME.matcher(file.getFileName().toString());
        if (name.matches()) {
          found.add(
              new StoredPart(
                  new FrameRange(Long.parseLong(name.group(1)), Long.parseLong(name.group(2))),
                  file));
        }
      }
    }
    return found;
  }
}
