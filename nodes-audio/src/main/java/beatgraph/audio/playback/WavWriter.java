package beatgraph.audio.playback;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Writes a stereo WAV file, as RF64 past 4 GiB. Whole-number samples are rounded with no dither, so
 * a range of a demo equals its slice of the whole.
 */
public final class WavWriter implements SoundSink {
  private static final int BUFFER_FRAMES = 16_384;

  private final int bits;
  private final long promised;
  private final WavHeader header;
  private final ByteBuffer buffer;
  private final FileChannel file;
  private long written;

  /**
   * Creates the file, or empties it.
   *
   * @param bits 16, 24, or 32 for float
   * @param frames the most frames that will be written; the file is valid with fewer too
   */
  public WavWriter(Path path, int sampleRate, int bits, long frames) throws IOException {
    if (bits != 16 && bits != 24 && bits != 32) {
      throw new IllegalArgumentException("a WAV file has 16, 24 or 32 bits, not " + bits);
    }
    if (sampleRate <= 0 || frames < 0) {
      throw new IllegalArgumentException(
          "a WAV file cannot hold " + frames + " frames at " + sampleRate + " Hz");
    }
    this.bits = bits;
    promised = frames;
    header = new WavHeader(sampleRate, bits, frames);
    buffer = ByteBuffer.allocateDirect(BUFFER_FRAMES * bits / 4).order(ByteOrder.LITTLE_ENDIAN);
    buffer.put(header.bytes(frames));
    file =
        FileChannel.open(
            path,
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            StandardOpenOption.TRUNCATE_EXISTING);
  }

  @Override
  public void write(float[] interleaved, int frames) throws IOException {
    if (frames > promised - written) {
      throw new IllegalStateException("the WAV file was opened for " + promised + " frames");
    }
    int sampleBytes = bits / 8;
    for (int from = 0; from < 2 * frames; ) {
      if (buffer.remaining() < sampleBytes) {
        flush();
      }
      int to = Math.min(2 * frames, from + buffer.remaining() / sampleBytes);
      encode(interleaved, from, to);
      from = to;
    }
    written += frames;
  }

  private void encode(float[] samples, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bits == 32) {
        buffer.putFloat(samples[i]);
      } else if (bits == 24) {
        int sample = round(samples[i], 1 << 23);
        buffer.putShort((short) sample).put((byte) (sample >> 16));
      } else {
        buffer.putShort((short) round(samples[i], 1 << 15));
      }
    }
  }

  private static int round(float sample, int fullScale) {
    int nearest = (int) Math.rint((double) sample * fullScale);
    return Math.max(-fullScale, Math.min(fullScale - 1, nearest));
  }

  private void flush() throws IOException {
    buffer.flip();
    try {
      while (buffer.hasRemaining()) {
        file.write(buffer);
      }
    } finally {
      buffer.clear();
    }
  }

  /** Finishes the file, with the number of frames that it really holds. */
  @Override
  public void close() throws IOException {
    if (!file.isOpen()) {
      return;
    }
    try (file) {
      flush();
      if (written < promised) {
        file.position(0);
        buffer.put(header.bytes(written));
        flush();
      }
    }
  }
}
