package beatgraph.audio.spectrogram;

import beatgraph.audio.file.Waveform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A sound as frames of lapped cosine coefficients: a {@code .spec} file. It is immutable. */
public final class Spectrogram {
  /** The coefficients in a frame, and the samples from one frame to the next. */
  public static final int COEFFICIENTS = 512;

  /** The decibels by which compacting usually keeps its noise under the sound in each band. */
  public static final double USUAL_QUALITY = 20;

  final int sampleRate;
  final int length;

  /** By channel and frame; null where a frame is silent. */
  final float[][][] frames;

  Spectrogram(int sampleRate, int length, int channels) {
    this.sampleRate = sampleRate;
    this.length = length;
    frames = new float[channels][frameCount(length)][];
  }

  static int frameCount(int length) {
    return (length + COEFFICIENTS - 1) / COEFFICIENTS + 1;
  }

  /** Transforms a sound. One whose two channels are the same is kept as mono. */
  public static Spectrogram analyze(Waveform waveform) {
    Spectrogram result =
        new Spectrogram(
            waveform.sampleRate(),
            waveform.frames(),
            Arrays.equals(waveform.left(), waveform.right()) ? 1 : 2);
    Mdct mdct = new Mdct();
    for (int channel = 0; channel < result.frames.length; channel++) {
      float[] samples = channel == 0 ? waveform.left() : waveform.right();
      Arrays.setAll(
          result.frames[channel], frame -> mdct.forward(samples, (frame - 1) * COEFFICIENTS));
    }
    return result;
  }

  /**
   * Reads a file.
   *
   * @throws IOException with a message that gives the cause
   */
  public static Spectrogram read(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return read(in);
    }
  }

  /** Reads a file's content. */
  public static Spectrogram read(InputStream in) throws IOException {
    return SpecFile.read(in);
  }

  /** Returns a file's content, with every coefficient as it is. */
  public byte[] toBytes() {
    return SpecFile.write(this, null);
  }

  /**
   * Returns a small file's content: without silence and what cannot be heard, and with the rest
   * quantised.
   *
   * @param quality the decibels by which the noise lies under the sound in each band
   */
  public byte[] toCompactBytes(double quality) {
    return SpecFile.write(this, new Quantizer(sampleRate, quality));
  }

  /** Returns the sound, at its own rate and length. */
  public Waveform synthesize() {
    float[][] channels = new float[frames.length][length];
    Mdct mdct = new Mdct();
    for (int channel = 0; channel < frames.length; channel++) {
      for (int frame = 0; frame < frames[channel].length; frame++) {
        if (frames[channel][frame] != null) {
          mdct.addInverse(frames[channel][frame], channels[channel], (frame - 1) * COEFFICIENTS);
        }
      }
    }
    return new Waveform(sampleRate, channels);
  }
}
