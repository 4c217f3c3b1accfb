package beatgraph.audio.spectrogram;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.internal.signal.Decibels;
import beatgraph.audio.internal.signal.PowerSpectrum;
import beatgraph.core.math.Maths;
import java.util.Arrays;

/**
 * A picture of a sound: time across, and frequency up a logarithmic axis. Low rows look through
 * long windows and high rows through short ones, so that bass notes and hats are both sharp.
 *
 * @deprecated It is public only for the commands and the sound editor. Use {@link Spectrogram}, or
 *     run {@code beatgraph spec view}.
 */
@Deprecated
public final class Sonogram {
  /** The frequency at the bottom edge. */
  public static final double LOWEST = 20;

  private static final int SHORTEST_BITS = 8;
  private static final int LONGEST_BITS = 13;

  /** A row's window holds this many of its cycles, in a sound of one second. */
  private static final double CYCLES = 6;

  private final double highest;
  private final float[][] decibels;

  /** Draws a sound. */
  public Sonogram(Waveform waveform, int columns, int rows) {
    highest = Math.min(20_000, waveform.sampleRate() / 2.0);
    decibels = new float[rows][columns];
    // A long sound has no room for detail in time, so it gets more in frequency.
    double cycles = CYCLES * Maths.clamp(waveform.seconds(), 1, 8);
    for (int bits = SHORTEST_BITS; bits <= LONGEST_BITS; bits++) {
      double[] shares = new double[rows];
      for (int row = 0; row < rows; row++) {
        double wanted =
            Math.log(cycles * waveform.sampleRate() / hertzAt((row + 0.5) / rows)) / Math.log(2);
        shares[row] =
            Math.max(0, 1 - Math.abs(Maths.clamp(wanted, SHORTEST_BITS, LONGEST_BITS) - bits));
      }
      if (Arrays.stream(shares).sum() > 0) {
        add(waveform, 1 << bits, shares);
      }
    }
  }

  private void add(Waveform waveform, int size, double[] shares) {
    PowerSpectrum spectrum = new PowerSpectrum(size);
    int rows = decibels.length;
    int columns = decibels[0].length;
    double hop = (double) waveform.frames() / columns;
    int looks = (int) Math.max(1, Math.ceil(2 * hop / size));
    double[] powers = new double[rows];
    for (int column = 0; column < columns; column++) {
      Arrays.fill(powers, 0);
      for (int look = 0; look < looks; look++) {
        spectrum.measure(
            waveform.left(),
            waveform.right(),
            (int) ((column + (look + 0.5) / looks) * hop) - size / 2);
        for (int row = 0; row < rows; row++) {
          powers[row] +=
              shares[row] == 0 ? 0 : power(spectrum, row, (double) size / waveform.sampleRate());
        }
      }
      for (int row = 0; row < rows; row++) {
        decibels[row][column] +=
            (float) (shares[row] * Decibels.of(Math.sqrt(powers[row] / looks)));
      }
    }
  }

  /** Returns the power in a row, or in a bin and a half if that is wider: a sine's whole power. */
  private double power(PowerSpectrum spectrum, int row, double binsAHertz) {
    double top = hertzAt((double) row / decibels.length) * binsAHertz;
    double bottom = hertzAt((row + 1.0) / decibels.length) * binsAHertz;
    double margin = Math.max(0, 1.5 - (top - bottom)) / 2;
    return spectrum.sum(Math.max(0, bottom - margin), top + margin);
  }

  /** Returns the frequency at a part of the way from the top edge, 0, to the bottom, 1. */
  public double hertzAt(double depth) {
    return highest * Math.pow(LOWEST / highest, depth);
  }

  /** Returns the part of the way down at which a frequency lies. */
  public double depthOf(double hertz) {
    return Math.log(hertz / highest) / Math.log(LOWEST / highest);
  }

  /** Returns the level at a place, against a sine of amplitude 1. Rows count from the top. */
  public double decibels(int column, int row) {
    return decibels[row][column];
  }
}
