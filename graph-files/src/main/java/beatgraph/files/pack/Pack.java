package beatgraph.files.pack;

import beatgraph.core.run.Program;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A program's graph and the files that it uses, minified and compressed. */
public final class Pack {
  /** What the header and XZ's own framing take at the least. */
  private static final int FRAMING_BYTES = 57;

  /** How far back a file's cost looks for what it repeats. */
  private static final int CONTEXT_BYTES = 1 << 16;

  private final byte[] bytes;
  private final List<PackContents.PackedFile> items;

  /**
   * One file's sizes in bytes.
   *
   * @param packed its share of the stream, by how well it compresses after the files before it
   */
  public record Part(String name, long source, long minified, long packed) {}

  private Pack(byte[] bytes, List<PackContents.PackedFile> items) {
    this.bytes = bytes;
    this.items = items;
  }

  /**
   * Packs a program. The same graph and files give the same bytes.
   *
   * @throws IOException with a message that gives the cause
   * @throws GraphException if the pack would not play, as when a shader includes an absolute path
   */
  public static Pack of(Program program) throws IOException {
    List<PackContents.PackedFile> items = new PackContents(program).items();
    Map<String, byte[]> files = new LinkedHashMap<>();
    items.forEach(item -> files.put(item.name(), item.content()));
    byte[] bytes = PackContainer.write(files);
    Program.compile(PackFile.read(new ByteArrayInputStream(bytes)), program.types());
    return new Pack(bytes, items);
  }

  /** Returns the content of the {@code .bgpack} file. The array must not be written to. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the files, in the order of the stream. This compresses each of them once more. */
  public List<Part> parts() throws IOException {
    long[] costs = new long[items.size()];
    byte[] context = {};
    for (int i = 0; i < costs.length; i++) {
      byte[] content = items.get(i).content();
      costs[i] = PackContainer.cost(context, content);
      context = tailOf(context, content);
    }
    double scale = (double) (bytes.length - FRAMING_BYTES) / Arrays.stream(costs).sum();
    List<Part> parts = new ArrayList<>();
    for (PackContents.PackedFile item : items) {
      long share = (long) (scale * costs[parts.size()]);
      parts.add(new Part(item.name(), item.sourceBytes(), item.content().length, share));
    }
    return parts;
  }

  private static byte[] tailOf(byte[] first, byte[] second) {
    int late = Math.min(second.length, CONTEXT_BYTES);
    int early = Math.min(first.length, CONTEXT_BYTES - late);
    byte[] tail = Arrays.copyOfRange(first, first.length - early, first.length + late);
    System.arraycopy(second, second.length - late, tail, early, late);
    return tail;
  }
}
