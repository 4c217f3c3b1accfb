package beatgraph.core.internal.math;

import beatgraph.core.math.Maths;
import java.util.Arrays;

/**
 * The discrete Fourier transform, for a power of two. Unlike a library's it starts no threads,
 * allocates nothing, and gives the same bits on every machine.
 */
public final class Fft {
  private final int size;
  private final double[] cosines;
  private final double[] sines;

  public Fft(int size) {
    this.size = size;
    cosines = new double[size / 2];
    sines = new double[size / 2];
    Arrays.setAll(cosines, i -> Maths.cosTurns((double) i / size));
    Arrays.setAll(sines, i -> -Maths.sinTurns((double) i / size));
  }

  /** Transforms in place, forward and unscaled. */
  public void transform(double[] real, double[] imaginary) {
    int shift = Integer.numberOfLeadingZeros(size) + 1;
    for (int i = 0; i < size; i++) {
      int mirrored = Integer.reverse(i) >>> shift;
      if (mirrored > i) {
        swap(real, i, mirrored);
        swap(imaginary, i, mirrored);
      }
    }
    for (int half = 1; half < size; half *= 2) {
      int stride = size / (2 * half);
      for (int first = 0; first < size; first += 2 * half) {
        for (int k = 0; k < half; k++) {
          int a = first + k;
          int b = a + half;
          double re = real[b] * cosines[k * stride] - imaginary[b] * sines[k * stride];
          double im = real[b] * sines[k * stride] + imaginary[b] * cosines[k * stride];
          real[b] = real[a] - re;
          imaginary[b] = imaginary[a] - im;
          real[a] += re;
          imaginary[a] += im;
        }
      }
    }
  }

  private static void swap(double[] values, int a, int b) {
    double held = values[a];
    values[a] = values[b];
    values[b] = held;
  }
}
