package beatgraph.audio.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads uncompressed WAV: RIFF, RF64 and big-endian RIFX. FFmpeg refuses or misreads the last,
 * takes 24 bits in 32 for floats, and is slow to load for so little.
 */
final class WavReader {
  private static final int WHOLE_NUMBERS = 1;
  private static final int FLOATS = 3;
  private static final int EXTENSIBLE = 0xFFFE;
  private static final long UNKNOWN_SIZE = 0xFFFF_FFFFL;
  private static final int MOST_CHUNKS = 10_000;
  private static final int READ_BYTES = 1 << 16;

  private final FileChannel file;
  private final long fileSize;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private @Nullable ByteBuffer format;
  private long riffEnd;
  private long dataStart = -1;
  private long dataSize;

  private WavReader(FileChannel file) throws IOException {
    this.file = file;
    fileSize = file.size();
  }

  /** Returns false, with nothing added to the builder, if the file is not of this kind. */
  static boolean read(Path path, WaveformBuilder builder, Consumer<String> warnings)
      throws IOException {
    try (FileChannel file = FileChannel.open(path)) {
      WavReader reader = new WavReader(file);
      return reader.readChunks() && reader.readSamples(builder, warnings);
    }
  }

  private boolean readChunks() throws IOException {
    String kind = fileSize < 4 ? "" : tag(0);
    if (!List.of("RIFF", "RIFX", "RF64", "BW64").contains(kind) || !tag(8).equals("WAVE")) {
      return false;
    }
    order = kind.equals("RIFX") ? ByteOrder.BIG_ENDIAN : order;
    riffEnd = 8 + size(4);
    long longSize = UNKNOWN_SIZE;
    long at = 12;
    for (int count = 0; format == null || dataStart < 0; count++) {
      if (at + 8 > fileSize || count == MOST_CHUNKS) {
        throw new IOException(
            "it is cut short or damaged: it has no "
                + (format == null ? "format" : "data")
                + " chunk");
      }
      long size = size(at + 4);
      switch (tag(at)) {
        case "fmt " -> format = bytes(at + 8, (int) Math.max(16, Math.min(40, size)));
        case "ds64" -> {
          riffEnd = 8 + bytes(at + 8, 8).getLong(0);
          longSize = bytes(at + 16, 8).getLong(0);
        }
        case "data" -> {
          dataStart = at + 8;
          dataSize = size == UNKNOWN_SIZE ? longSize : size;
        }
        default -> {}
      }
      at += 8 + size;
      // A chunk of odd size is followed by a byte of padding, which some programs leave out.
      at += size % 2 == 1 && !startsChunk(at) ? 1 : 0;
    }
    return true;
  }

  private boolean readSamples(WaveformBuilder builder, Consumer<String> warnings)
      throws IOException {
    ByteBuffer header = requireNonNull(format);
    boolean isExtensible = header.getChar(0) == EXTENSIBLE && header.limit() >= 28;
    int coding = isExtensible ? header.getInt(24) : header.getChar(0);
    if (coding != WHOLE_NUMBERS && coding != FLOATS) {
      return false;
    }
    int channels = header.getChar(2);
    int bits = header.getChar(14);
    if (channels == 0) {
      throw new IOException("its header gives it no channels");
    }
    int slot = header.getChar(12) / channels;
    PcmFormat pcm = pcm(coding, slot * 8 >= bits && slot <= 8 ? slot : (bits + 7) / 8, bits);
    int frameBytes = pcm.bytes * channels;
    long present = (fileSize - dataStart) / frameBytes;
    long frames = believedSize(warnings) / frameBytes;
    builder.open(header.getInt(4), channels, frames, present);
    if (frames > present) {
      throw new IOException(
          "it is cut short: it has " + present + " of its " + frames + " sample frames");
    }
    int step = Math.max(1, READ_BYTES / frameBytes);
    for (long from = 0; from < frames; from += step) {
      int count = (int) Math.min(step, frames - from);
      ByteBuffer[] data = {bytes(dataStart + from * frameBytes, count * frameBytes)};
      builder.add(pcm, data, channels, isExtensible ? header.getInt(20) : 0, count);
    }
    return true;
  }

  /** A data size past the file's end means truncation only if the RIFF size agrees with it. */
  private long believedSize(Consumer<String> warnings) throws IOException {
    long rest = fileSize - dataStart;
    boolean isStreamed =
        dataSize == UNKNOWN_SIZE
            || (dataSize > rest && dataSize >= 0x7FFF_0000L && dataSize <= 0x8000_0000L);
    if (isStreamed || (dataSize == 0 && !startsChunk(dataStart))) {
      return rest;
    } else if (dataSize < 0 || (dataSize > rest && riffEnd - dataStart < dataSize)) {
      warnings.accept("its data chunk's size is wrong; all that is there plays");
      return rest;
    }
    return dataSize;
  }

  private static PcmFormat pcm(int coding, int bytes, int bits) throws IOException {
    List<PcmFormat> known =
        coding == FLOATS
            ? List.of(PcmFormat.F32, PcmFormat.F64)
            : List.of(PcmFormat.U8, PcmFormat.S16, PcmFormat.S24, PcmFormat.S32, PcmFormat.S64);
    return known.stream()
        .filter(pcm -> pcm.bytes == bytes)
        .findFirst()
        .orElseThrow(
            () -> new IOException("its samples have " + bits + " bits, which cannot be read"));
  }

  private boolean startsChunk(long at) throws IOException {
    return at + 8 <= fileSize && tag(at).matches("[A-Za-z][A-Za-z0-9 _]{3}");
  }

  private String tag(long at) throws IOException {
    return new String(bytes(at, 4).array(), StandardCharsets.ISO_8859_1);
  }

  private long size(long at) throws IOException {
    return Integer.toUnsignedLong(bytes(at, 4).getInt(0));
  }

  private ByteBuffer bytes(long at, int count) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(count).order(order);
    while (buffer.hasRemaining()) {
      if (file.read(buffer, at + buffer.position()) < 0) {
        throw new IOException("it is cut short in its header");
      }
    }
    return buffer.flip();
  }
}
