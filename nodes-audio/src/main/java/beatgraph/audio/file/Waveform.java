package beatgraph.audio.file;

import beatgraph.audio.internal.signal.Decibels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A mono or stereo sound in memory. Its arrays are shared, and must not be written to. */
public final class Waveform {
  /** The lowest sample rate. */
  public static final int LEAST_RATE = 1000;

  /** The highest sample rate. */
  public static final int MOST_RATE = 768_000;

  /** Stands for a file's own rate. */
  static final int OWN_RATE = 0;

  private final int sampleRate;
  private final float[][] channels;

  /** Wraps one channel, or two of the same length. */
  public Waveform(int sampleRate, float[]... channels) {
    if (sampleRate < LEAST_RATE || sampleRate > MOST_RATE) {
      throw new IllegalArgumentException(
          "a sample rate is from 1000 to 768000 Hz, not " + sampleRate);
    } else if (channels.length != 1
        && (channels.length != 2 || channels[0].length != channels[1].length)) {
      throw new IllegalArgumentException("a waveform has one channel, or two of the same length");
    }
    this.sampleRate = sampleRate;
    this.channels = channels.clone();
  }

  /**
   * Reads WAV, AIFF, MP3, Ogg or FLAC, going by the content. More than two channels are mixed down.
   *
   * @param warnings is told of damage that the sound survives
   * @throws IOException with a message that gives the cause
   */
  public static Waveform read(Path path, Consumer<String> warnings) throws IOException {
    return read(path, OWN_RATE, warnings);
  }

  /** Reads a file and resamples it on the way, which takes less memory than {@link #at} would. */
  public static Waveform read(Path path, int sampleRate, Consumer<String> warnings)
      throws IOException {
    long size = Files.size(path);
    if (!Files.isRegularFile(path)) {
      throw new IOException("it is a folder or a device, not a file");
    } else if (size == 0) {
      throw new IOException("it is empty");
    }
    try (WaveformBuilder builder = new WaveformBuilder(sampleRate)) {
      if (!WavReader.read(path, builder, warnings)) {
        FfmpegReader.read(path, builder, warnings);
      }
      return builder.finish();
    }
  }

  /**
   * Returns the sound at another rate, with no delay.
   *
   * @throws IOException if that would pass the limit of a decoded asset
   */
  public Waveform at(int rate) throws IOException {
    if (rate == sampleRate) {
      return this;
    } else if (frames() == 0) {
      return new Waveform(rate, channels);
    }
    try (WaveformBuilder builder = new WaveformBuilder(rate)) {
      builder.open(sampleRate, channels.length, frames(), frames());
      float[] chunk = new float[WaveformBuilder.CHUNK_FRAMES * channels.length];
      for (int from = 0; from < frames(); from += WaveformBuilder.CHUNK_FRAMES) {
        int count = Math.min(WaveformBuilder.CHUNK_FRAMES, frames() - from);
        for (int i = 0; i < count * channels.length; i++) {
          chunk[i] = channels[i % channels.length][from + i / channels.length];
        }
        builder.add(chunk, count);
      }
      return builder.finish();
    }
  }

  /** Returns the sample frames in a second. */
  public int sampleRate() {
    return sampleRate;
  }

  /** Returns 1 or 2. */
  public int channels() {
    return channels.length;
  }

  /** Returns the length in sample frames. */
  public int frames() {
    return channels[0].length;
  }

  /** Returns the length in seconds. */
  public double seconds() {
    return (double) frames() / sampleRate;
  }

  /** Returns the left channel, or the only one. */
  public float[] left() {
    return channels[0];
  }

  /** Returns the right channel, or the only one. */
  public float[] right() {
    return channels[channels.length - 1];
  }

  /** Returns the power of the difference from an original as long, in decibels against its own. */
  public double errorAgainst(Waveform original) {
    double error = 0;
    double power = 0;
    for (int i = 0; i < original.frames(); i++) {
      double a = original.left()[i];
      double b = original.right()[i];
      error += (left()[i] - a) * (left()[i] - a) + (right()[i] - b) * (right()[i] - b);
      power += a * a + b * b;
    }
    return Decibels.of(error == 0 ? 0 : Math.sqrt(error / power));
  }
}
