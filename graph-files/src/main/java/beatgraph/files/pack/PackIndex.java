package beatgraph.files.pack;

import beatgraph.core.graph.Limits;
import beatgraph.core.internal.text.Messages;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pack's list of files, in UTF-8: a line for each, with its size, a space and its name, and then
 * an empty line. The same rules hold for writing and reading.
 */
final class PackIndex {
  /** The name of the graph. */
  static final String GRAPH = "demo.json";

  private static final int MOST_FILES = 10_000;
  private static final int MOST_LINE_BYTES = 1024;
  private static final int MOST_FOLDERS = 32;
  private static final Pattern LINE = Pattern.compile("(?s)([0-9]{1,18}) (.*)");

  /** Windows drops dots and spaces from the end of a name, and takes some names for devices. */
  private static final Pattern UNSAFE_PART =
      Pattern.compile(
          "(?is)[. ]*+|.*[\\\\:\\p{Cc}].*|(?:con|prn|aux|nul|com[0-9]|lpt[0-9]) *+(?:\\..*)?");

  private static final Pattern CODE = Pattern.compile("(?is).*\\.(?:class|jar)[. ]*");

  record IndexEntry(String name, long size) {}

  private PackIndex() {}

  static byte[] write(List<IndexEntry> entries) throws IOException {
    check(entries);
    StringBuilder text = new StringBuilder();
    entries.forEach(entry -> text.append(entry.size).append(' ').append(entry.name).append('\n'));
    return text.append('\n').toString().getBytes(StandardCharsets.UTF_8);
  }

  static List<IndexEntry> read(DataInputStream in) throws IOException {
    List<IndexEntry> entries = new ArrayList<>();
    for (String line = line(in); !line.isEmpty() && entries.size() <= MOST_FILES; line = line(in)) {
      Matcher entry = LINE.matcher(line);
      if (!entry.matches()) {
        throw damaged();
      }
      entries.add(new IndexEntry(entry.group(2), Long.parseLong(entry.group(1))));
    }
    check(entries);
    return entries;
  }

  static void checkSize(long bytes) throws IOException {
    if (bytes > Limits.ASSET_BYTES) {
      throw new IOException("unpacked, it is past the limit of 1 GiB");
    }
  }

  private static String line(DataInputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (byte next = in.readByte(); next != '\n'; next = in.readByte()) {
      if (line.size() == MOST_LINE_BYTES) {
        throw damaged();
      }
      line.write(next);
    }
    return line.toString(StandardCharsets.UTF_8);
  }

  private static void check(List<IndexEntry> entries) throws IOException {
    if (entries.size() > MOST_FILES) {
      throw new IOException("it is past the limit of 10,000 files in a pack");
    }
    long total = 0;
    for (IndexEntry entry : entries) {
      checkName(entry.name);
      total += entry.size;
      checkSize(total);
    }
    if (entries.stream().noneMatch(entry -> entry.name.equals(GRAPH))) {
      throw new IOException("the pack holds no " + GRAPH);
    }
  }

  private static void checkName(String name) throws IOException {
    List<String> parts = List.of(name.split("/", -1));
    if (parts.stream().anyMatch(UNSAFE_PART.asMatchPredicate())) {
      throw new IOException(
          "a pack cannot hold " + Messages.quote(name) + ", which may lead outside its folder");
    } else if (CODE.matcher(name).matches()) {
      throw new IOException("a pack cannot hold Java code, such as " + Messages.quote(name));
    } else if (parts.size() > MOST_FOLDERS
        || name.getBytes(StandardCharsets.UTF_8).length > MOST_LINE_BYTES / 2) {
      throw new IOException("the name " + Messages.quote(name) + " is too long for a pack");
    }
  }

  private static IOException damaged() {
    return new IOException("the pack is damaged: its list of files cannot be read");
  }
}
