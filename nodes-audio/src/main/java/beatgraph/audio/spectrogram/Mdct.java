package beatgraph.audio.spectrogram;

import beatgraph.core.internal.math.Fft;
import beatgraph.core.math.Maths;
import java.util.Arrays;

/** The orthonormal modified discrete cosine transform, with a sine window, by way of an FFT. */
final class Mdct {
  private static final int SIZE = Spectrogram.COEFFICIENTS;
  private static final int HALF = SIZE / 2;

  private final Fft fft = new Fft(HALF);
  private final double[] window = new double[2 * SIZE];
  private final double[] cosines = new double[HALF];
  private final double[] sines = new double[HALF];
  private final double[] folded = new double[SIZE];
  private final double[] real = new double[HALF];
  private final double[] imaginary = new double[HALF];

  Mdct() {
    Arrays.setAll(window, n -> Math.sqrt(2.0 / SIZE) * Maths.sinTurns((n + 0.5) / (4 * SIZE)));
    Arrays.setAll(cosines, n -> Maths.cosTurns((n + 0.125) / (2 * SIZE)));
    Arrays.setAll(sines, n -> Maths.sinTurns((n + 0.125) / (2 * SIZE)));
  }

  /** Transforms the samples from an index on. What lies outside the array is silence. */
  float[] forward(float[] samples, int from) {
    Arrays.fill(folded, 0);
    for (int n = Math.max(0, -from); n < 2 * SIZE && from + n < samples.length; n++) {
      folded[foldOf(n)] += signOf(n) * window[n] * samples[from + n];
    }
    cosineTransform();
    float[] coefficients = new float[SIZE];
    for (int k = 0; k < SIZE; k++) {
      coefficients[k] = (float) folded[k];
    }
    return coefficients;
  }

  /** Adds a frame's sound to the samples from an index on. */
  void addInverse(float[] coefficients, float[] samples, int from) {
    Arrays.setAll(folded, k -> coefficients[k]);
    cosineTransform();
    for (int n = Math.max(0, -from); n < 2 * SIZE && from + n < samples.length; n++) {
      samples[from + n] += (float) (signOf(n) * window[n] * folded[foldOf(n)]);
    }
  }

  /** The cosines' symmetries fold a window onto half its length. */
  private static int foldOf(int n) {
    return n < HALF ? n + HALF : n < 3 * HALF ? 3 * HALF - 1 - n : n - 3 * HALF;
  }

  private static int signOf(int n) {
    return n < HALF ? 1 : -1;
  }

  /** The DCT of type IV, in place. */
  private void cosineTransform() {
    for (int n = 0; n < HALF; n++) {
      real[n] = folded[2 * n] * cosines[n] + folded[SIZE - 1 - 2 * n] * sines[n];
      imaginary[n] = folded[SIZE - 1 - 2 * n] * cosines[n] - folded[2 * n] * sines[n];
    }
    fft.transform(real, imaginary);
    for (int k = 0; k < HALF; k++) {
      folded[2 * k] = real[k] * cosines[k] + imaginary[k] * sines[k];
      folded[SIZE - 1 - 2 * k] = real[k] * sines[k] - imaginary[k] * cosines[k];
    }
  }
}
