package beatgraph.gfx.internal.audio;

import beatgraph.core.internal.math.Fft;
import beatgraph.core.math.Maths;
import java.util.Arrays;

/** The magnitude at each frequency, through a Blackman window. It does not allocate. */
public final class MagnitudeSpectrum {
  private static final double WINDOW_MEAN = 0.42;

  private final int size;
  private final double[] window;
  private final Fft fft;
  private final double[] real;
  private final double[] imaginary;

  /** Prepares for this many samples, a power of two. */
  public MagnitudeSpectrum(int size) {
    this.size = size;
    fft = new Fft(size);
    window = new double[size];
    Arrays.setAll(window, i -> WINDOW_MEAN - 0.5 * cosine(i) + 0.08 * cosine(2 * i % size));
    real = new double[size];
    imaginary = new double[size];
  }

  private double cosine(int index) {
    return Maths.cosTurns((double) index / size);
  }

  /** Transforms the samples that start at an index. */
  public void analyse(float[] samples, int from) {
    for (int i = 0; i < size; i++) {
      real[i] = samples[from + i] * window[i];
    }
    Arrays.fill(imaginary, 0);
    fft.transform(real, imaginary);
  }

  /** Returns a bin's magnitude, divided by the size. */
  public double magnitude(int bin) {
    return Math.sqrt(real[bin] * real[bin] + imaginary[bin] * imaginary[bin]) / size;
  }

  /** Returns the level of the strongest sine between two fractional bins; full scale is 0 dB. */
  public double decibels(double from, double until) {
    double most = interpolate((from + until) / 2);
    for (int bin = (int) Math.ceil(from); bin < until && bin <= size / 2; bin++) {
      most = Math.max(most, magnitude(bin));
    }
    return 20 * Math.log10(2 * most / WINDOW_MEAN + 1e-12);
  }

  private double interpolate(double place) {
    int bin = (int) place;
    return bin >= size / 2 ? 0 : Maths.mix(magnitude(bin), magnitude(bin + 1), place - bin);
  }
}
