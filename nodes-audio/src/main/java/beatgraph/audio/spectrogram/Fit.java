package beatgraph.audio.spectrogram;

import beatgraph.audio.file.Waveform;
import java.io.IOException;

/**
 * A drawing that approximates a recording.
 *
 * @param error how far their spectrograms' magnitudes differ, in decibels against the recording's.
 *     Silence would score 0. A drawing has no phases, so the waves themselves are not compared.
 */
public record Fit(Drawing drawing, double error) {
  /** The longest recording, in seconds. */
  public static final int LONGEST = 30;

  /**
   * Draws a recording with this many strokes, or with fewer if no more would help.
   *
   * @throws IOException if it is too long, or cannot be resampled
   */
  public static Fit of(Waveform recording, int strokes) throws IOException {
    if (recording.seconds() > LONGEST) {
      throw new IOException(
          "it passes the limit of " + LONGEST + " s for a fit; cut out one sound");
    }
    return new StrokeFitter(recording.at(PowerGrid.RATE)).fit(strokes);
  }
}
