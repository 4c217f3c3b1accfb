package beatgraph.files.pack;

import beatgraph.core.internal.text.Messages;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.tukaani.xz.FinishableWrapperOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.SingleXZInputStream;
import org.tukaani.xz.XZ;
import org.tukaani.xz.XZIOException;
import org.tukaani.xz.XZOutputStream;

/**
 * A pack's bytes: {@code BGPK}, the version in one byte, and one XZ stream with a CRC-32. That
 * holds a {@link PackIndex}, and then the files one after another.
 */
final class PackContainer {
  private static final byte[] MAGIC = "BGPK".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 1;
  private static final int MOST_DICTIONARY_BYTES = 8 << 20;

  /** Leaves room for the 64 MiB dictionary of {@code xz -9}. */
  private static final int MOST_DECODER_KIB = 66 << 10;

  private PackContainer() {}

  /** Compresses files in the map's order. */
  static byte[] write(Map<String, byte[]> files) throws IOException {
    List<PackIndex.IndexEntry> entries = new ArrayList<>();
    files.forEach((name, content) -> entries.add(new PackIndex.IndexEntry(name, content.length)));
    byte[] index = PackIndex.write(entries);
    long total = index.length + entries.stream().mapToLong(PackIndex.IndexEntry::size).sum();
    ByteArrayOutputStream pack = new ByteArrayOutputStream();
    pack.write(MAGIC);
    pack.write(VERSION);
    try (XZOutputStream xz = new XZOutputStream(pack, optionsFor(total), XZ.CHECK_CRC32)) {
      xz.write(index);
      for (byte[] content : files.values()) {
        xz.write(content);
      }
    }
    return pack.toByteArray();
  }

  /** Returns the bytes that content takes when it is compressed after other content. */
  static int cost(byte[] before, byte[] content) throws IOException {
    LZMA2Options options = optionsFor((long) before.length + content.length);
    options.setPresetDict(before);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = options.getOutputStream(new FinishableWrapperOutputStream(packed))) {
      out.write(content);
    }
    return packed.size();
  }

  private static LZMA2Options optionsFor(long bytes) throws IOException {
    LZMA2Options options = new LZMA2Options();
    options.setDictSize(
        (int) Math.max(LZMA2Options.DICT_SIZE_MIN, Math.min(bytes, MOST_DICTIONARY_BYTES)));
    options.setNiceLen(LZMA2Options.NICE_LEN_MAX);
    // Most of a demo is text, which has no alignment.
    options.setPb(0);
    return options;
  }

  /**
   * Writes a pack's files into an empty folder. They can be trusted only once this has returned.
   *
   * @return the files
   * @throws IOException with a message that gives the cause
   */
  static List<Path> extract(InputStream pack, Path folder) throws IOException {
    InputStream in = new BufferedInputStream(pack);
    checkHeader(in.readNBytes(MAGIC.length + 1));
    try {
      SingleXZInputStream xz = new SingleXZInputStream(in, MOST_DECODER_KIB);
      if (xz.getCheckType() == XZ.CHECK_NONE) {
        throw new IOException("the pack has no checksum");
      }
      DataInputStream content = new DataInputStream(new BufferedInputStream(xz));
      List<Path> files = new ArrayList<>();
      for (PackIndex.IndexEntry entry : PackIndex.read(content)) {
        files.add(copy(content, entry, folder));
      }
      if (content.read() >= 0 || in.read() >= 0) {
        throw new IOException("the pack is damaged: more follows its last file");
      }
      return files;
    } catch (EOFException cut) {
      throw new IOException("the pack is truncated: it ends before its last file does", cut);
    } catch (XZIOException damage) {
      throw new IOException("the pack is damaged: " + Messages.cause(damage), damage);
    }
  }

  private static void checkHeader(byte[] header) throws IOException {
    int known = Math.min(header.length, MAGIC.length);
    if (header.length == 0) {
      throw new IOException("the file is empty");
    } else if (!Arrays.equals(header, 0, known, MAGIC, 0, known)) {
      throw new IOException("it is not a pack, or its start is damaged");
    } else if (header.length == known) {
      throw new IOException("the pack is truncated: it ends in its header");
    }
    int version = Byte.toUnsignedInt(header[MAGIC.length]);
    if (version != VERSION) {
      throw new IOException(
          "the pack has format version " + version + "; this beatgraph reads version " + VERSION);
    }
  }

  private static Path copy(DataInputStream content, PackIndex.IndexEntry entry, Path folder)
      throws IOException {
    try {
      Path file = folder.resolve(entry.name());
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
        byte[] chunk = new byte[(int) Math.min(entry.size(), 1 << 16)];
        for (long left = entry.size(); left > 0; left -= chunk.length) {
          int count = (int) Math.min(left, chunk.length);
          content.readFully(chunk, 0, count);
          out.write(chunk, 0, count);
        }
      }
      return file;
    } catch (FileAlreadyExistsException twice) {
      throw new IOException(
          "the pack has two things called " + Messages.quote(entry.name()), twice);
    } catch (InvalidPathException invalid) {
      throw new IOException(Messages.quote(entry.name()) + " is not a file name here", invalid);
    }
  }
}
