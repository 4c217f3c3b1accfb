package beatgraph.core.text;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.internal.text.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of text files. It takes UTF-8, UTF-16 and UTF-32 by their byte-order mark, UTF-16
 * without one by its zero bytes, and Windows-1252 where the bytes are not UTF-8.
 */
public final class TextFile {
  private static final char MARK = '\uFEFF';
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final List<Charset> MARKED =
      List.of(
          StandardCharsets.UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private final String name;
  private final String text;
  private int @Nullable [] lineStarts;

  private TextFile(String name, String text) {
    this.name = name;
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Wraps text that is already decoded; messages call it by the name. */
  public static TextFile of(String name, String text) {
    return new TextFile(name, text.isEmpty() || text.charAt(0) != MARK ? text : text.substring(1));
  }

  /**
   * Reads a file.
   *
   * @throws GraphException if it cannot be read or is past {@link Limits#FILE_BYTES}
   */
  public static TextFile read(Path path) {
    Position whole = Position.of(path.toString());
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw new GraphException(
            new Position(whole.file(), 1, 1), "the file is larger than the limit of 32 MiB");
      }
      return of(whole.file(), new String(bytes, charsetOf(bytes)));
    } catch (IOException failure) {
      throw new GraphException(whole, Messages.cause(failure));
    }
  }

  /** Returns the text, with no byte-order mark and with {@code \n} ending every line. */
  public String text() {
    return text;
  }

  /** Returns the line and column of an index into {@link #text}. */
  public Position position(int index) {
    if (lineStarts == null) {
      lineStarts =
          IntStream.rangeClosed(0, text.length())
              .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
              .toArray();
    }
    int within = Math.max(0, Math.min(index, text.length()));
    int found = Arrays.binarySearch(lineStarts, within);
    int line = found >= 0 ? found : -found - 2;
    return new Position(name, line + 1, within - lineStarts[line] + 1);
  }

  /** Returns the encoding that {@link #read} takes these bytes to have. */
  public static Charset charsetOf(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = String.valueOf(MARK).getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, Math.min(mark.length, bytes.length)))) {
        return charset;
      }
    }
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return WINDOWS_1252;
    }
  }
}
