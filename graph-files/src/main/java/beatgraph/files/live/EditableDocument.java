package beatgraph.files.live;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import beatgraph.core.text.TextFile;
import beatgraph.files.Json;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A graph file's text with its unsaved edits. The edits are kept as operations, so that they can be
 * made again on top of a change that arrives from the disk.
 */
final class EditableDocument {
  private static final int MOST_UNDOS = 500;

  private final Path file;
  private byte[] onDisk;
  private String savedText;

  /** The text after each edit; the first is the oldest that an undo can reach. */
  private final List<Revision> history = new ArrayList<>();

  private int current;

  /** The edits that the disk's text lacks. They outlast a text that is too broken to take them. */
  private List<UnaryOperator<String>> waiting = List.of();

  private record Revision(String text, UnaryOperator<String> edit, String gesture) {}

  EditableDocument(Path file) throws IOException {
    this.file = file;
    onDisk = readBytes();
    savedText = decode(onDisk);
    history.add(new Revision(savedText, UnaryOperator.identity(), ""));
  }

  String text() {
    return history.get(current).text();
  }

  boolean isDirty() {
    return !text().equals(savedText) || !waiting.isEmpty();
  }

  boolean canUndo() {
    return current > 0;
  }

  boolean canRedo() {
    return current + 1 < history.size();
  }

  /**
   * Records an edit and its result. The edits of one gesture, such as a drag, are undone as one.
   */
  void push(UnaryOperator<String> edit, String result, String gesture) {
    history.subList(current + 1, history.size()).clear();
    boolean goesOn = !gesture.isEmpty() && history.get(current).gesture().equals(gesture);
    if (current > 0 && goesOn && !text().equals(savedText)) {
      history.remove(current);
    } else if (history.size() > MOST_UNDOS && !history.get(0).text().equals(savedText)) {
      history.remove(0);
    }
    history.add(new Revision(result, edit, gesture));
    current = history.size() - 1;
  }

  /** Undoes, or with a positive step redoes. */
  void moveInHistory(int step) {
    current = Math.max(0, Math.min(history.size() - 1, current + step));
  }

  /** Takes in the file if it has changed, and returns how many unsaved edits no longer fit it. */
  int refresh() throws IOException {
    byte[] now = readBytes();
    if (Arrays.equals(now, onDisk)) {
      return 0;
    }
    List<UnaryOperator<String>> unsaved = new ArrayList<>(waiting);
    int saved = indexOfSaved();
    // An undo past the save is no operation that could be made again.
    int lost = saved < 0 ? 1 : 0;
    history
        .subList(saved < 0 ? current + 1 : saved + 1, current + 1)
        .forEach(revision -> unsaved.add(revision.edit()));
    onDisk = now;
    savedText = decode(now);
    history.clear();
    history.add(new Revision(savedText, UnaryOperator.identity(), ""));
    current = 0;
    waiting = isJson(savedText) ? List.of() : unsaved;

    for (UnaryOperator<String> edit :
        waiting.isEmpty() ? unsaved : List.<UnaryOperator<String>>of()) {
      try {
        push(edit, edit.apply(text()), "");
      } catch (GraphException noLongerFits) {
        lost++;
      }
    }
    return lost;
  }

  /** Returns the last revision up to the current one that has the disk's text; -1 if none has. */
  private int indexOfSaved() {
    int index = current;
    while (index >= 0 && !history.get(index).text().equals(savedText)) {
      index--;
    }
    return index;
  }

  /** Writes the text in the file's own encoding, all at once, unless the file has changed. */
  void save() throws IOException {
    Charset charset = TextFile.charsetOf(onDisk);
    if (!Arrays.equals(savedText.getBytes(charset), onDisk)) {
      throw new IOException(
          "it has bytes that are not " + charset + ", and saving would change them");
    } else if (!waiting.isEmpty()) {
      throw new IOException("mend its syntax first; the unsaved edits will then come back");
    }
    byte[] bytes = encodable(text(), charset.newEncoder()).getBytes(charset);
    Path target = file.toRealPath();
    Path temporary = target.resolveSibling(".beatgraph-" + UUID.randomUUID() + ".part");
    try {
      // The copy brings the file's permissions along.
      Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
      Files.write(temporary, bytes, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.DSYNC);
      if (!Arrays.equals(readBytes(), onDisk)) {
        throw new IOException("it has just changed on disk; look at the change, then save again");
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
    onDisk = bytes;
    savedText = decode(bytes);
    history.set(current, new Revision(savedText, history.get(current).edit(), ""));
  }

  /** Only edits bring in characters that the encoding lacks, and only within quotes. */
  private static String encodable(String text, CharsetEncoder encoder) {
    if (encoder.canEncode(text)) {
      return text;
    }
    return text.chars()
        .mapToObj(
            c -> encoder.canEncode((char) c) ? Character.toString(c) : String.format("\\u%04x", c))
        .collect(Collectors.joining());
  }

  private static boolean isJson(String text) {
    try {
      Json.read(TextFile.of("", text));
      return true;
    } catch (GraphException broken) {
      return false;
    }
  }

  private byte[] readBytes() throws IOException {
    if (Files.size(file) > Limits.FILE_BYTES) {
      throw new IOException("the file is larger than the limit of 32 MiB");
    }
    return Files.readAllBytes(file);
  }

  private static String decode(byte[] bytes) {
    return new String(bytes, TextFile.charsetOf(bytes));
  }
}
