package beatgraph.gfx.internal.sound;

import beatgraph.core.math.Maths;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A Fourier transform under a Blackman window, which does not allocate. */
public final class Spectrum {
  private static final double WINDOW_MEAN = 0.42;

  private final int size;
  private final double[] window;
  private final double[] cosines;
  private final double[] sines;
  private final double[] real;
  private final double[] imaginary;

  /** Prepares for this many samples, a power of two. */
  public Spectrum(int size) {
    this.size = size;
    cosines =
        IntStream.range(0, size).mapToDouble(i -> Maths.cosTurns((double) i / size)).toArray();
    sines = IntStream.range(0, size).mapToDouble(i -> -Maths.sinTurns((double) i / size)).toArray();
    window = new double[size];
    Arrays.setAll(window, i -> WINDOW_MEAN - 0.5 * cosines[i] + 0.08 * cosines[2 * i % size]);
    real = new double[size];
    imaginary = new double[size];
  }

  /** Transforms the samples from an index on. */
  public void analyse(float[] samples, int from) {
    int unusedBits = Integer.numberOfLeadingZeros(size) + 1;
    for (int i = 0; i < size; i++) {
      real[Integer.reverse(i) >>> unusedBits] = samples[from + i] * window[i];
    }
    Arrays.fill(imaginary, 0);
    for (int half = 1; half < size; half *= 2) {
      int stride = size / (2 * half);
      for (int block = 0; block < size; block += 2 * half) {
        for (int k = 0; k < half; k++) {
          butterfly(block + k, block + k + half, k * stride);
        }
      }
    }
  }

  private void butterfly(int a, int b, int turn) {
    double x = real[b] * cosines[turn] - imaginary[b] * sines[turn];
    double y = real[b] * sines[turn] + imaginary[b] * cosines[turn];
    real[b] = real[a] - x;
    imaginary[b] = imaginary[a] - y;
    real[a] += x;
    imaginary[a] += y;
  }

  /** Returns a bin's magnitude, divided by the size. */
  public double magnitude(int bin) {
    return Math.sqrt(real[bin] * real[bin] + imaginary[bin] * imaginary[bin]) / size;
  }

  /** Returns the level of the strongest sine between two places in bins; full scale is 0. */
  public double decibels(double from, double until) {
    double most = between((from + until) / 2);
    for (int bin = (int) Math.ceil(from); bin < until && bin <= size / 2; bin++) {
      most = Math.max(most, magnitude(bin));
    }
    return 20 * Math.log10(2 * most / WINDOW_MEAN + 1e-12);
  }

  private double between(double place) {
    int bin = (int) place;
    return bin >= size / 2 ? 0 : Maths.mix(magnitude(bin), magnitude(bin + 1), place - bin);
  }
}
