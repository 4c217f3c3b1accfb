package beatgraph.audio.internal.signal;

import beatgraph.core.internal.math.Fft;
import beatgraph.core.math.Maths;
import java.util.Arrays;

/**
 * The power of a stretch of stereo sound at each frequency, through a Hann window. The bins that a
 * sine of amplitude a falls in sum to a squared.
 */
public final class PowerSpectrum {
  /** The power of each bin, the mean of both channels'. */
  public final double[] bins;

  private final Fft fft;
  private final double[] window;
  private final double[] real;
  private final double[] imaginary;

  public PowerSpectrum(int size) {
    fft = new Fft(size);
    window = new double[size];
    Arrays.setAll(window, i -> 0.5 - 0.5 * Maths.cosTurns((double) i / size));
    real = new double[size];
    imaginary = new double[size];
    bins = new double[size / 2];
  }

  /** Measures from an index on. What lies outside the arrays is silence. */
  public void measure(float[] left, float[] right, int from) {
    int size = window.length;
    for (int i = 0; i < size; i++) {
      boolean isInside = from + i >= 0 && from + i < left.length;
      real[i] = isInside ? left[from + i] * window[i] : 0;
      imaginary[i] = isInside ? right[from + i] * window[i] : 0;
    }
    // With a channel in each part, a bin and its mirror together hold the power of both.
    fft.transform(real, imaginary);
    double scale = 8 / (3.0 * size * size);
    for (int bin = 0; bin < bins.length; bin++) {
      bins[bin] = scale * (squared(bin) + squared((size - bin) % size));
    }
  }

  private double squared(int bin) {
    return real[bin] * real[bin] + imaginary[bin] * imaginary[bin];
  }

  /** Returns the power between two fractional bins; a bin at either end counts in part. */
  public double sum(double from, double until) {
    double sum = 0;
    for (int bin = (int) (from + 0.5); bin < bins.length && bin - 0.5 < until; bin++) {
      sum += bins[bin] * Math.max(0, Math.min(until, bin + 0.5) - Math.max(from, bin - 0.5));
    }
    return sum;
  }

  /** Returns how far from the middle of three bins a sine lies that has these powers in them. */
  public static double offsetOfPeak(double below, double middle, double above) {
    double sum = Math.sqrt(below) + 2 * Math.sqrt(middle) + Math.sqrt(above);
    return sum == 0 ? 0 : 2 * (Math.sqrt(above) - Math.sqrt(below)) / sum;
  }
}
