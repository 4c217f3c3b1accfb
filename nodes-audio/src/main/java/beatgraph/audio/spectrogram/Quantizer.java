package beatgraph.audio.spectrogram;

import beatgraph.audio.internal.signal.Decibels;
import beatgraph.core.math.Maths;

/** Chooses a quantisation step for each band of a frame, so that the sound masks the noise. */
final class Quantizer {
  /** Where each band starts, and the last ends. This is part of the file format. */
  private static final int[] EDGES = {
    0, 4, 8, 12, 16, 24, 32, 40, 52, 68, 88, 112, 144, 184, 232, 288, 352, 432, 512
  };

  static final int BANDS = EDGES.length - 1;

  /** The scale of a band that is left out. */
  static final int SILENT = 0;

  private static final int SCALE_OF_ONE = 128;
  private static final double HIGHEST_HERTZ = 19_000;

  /** The finest step: noise at about -89 dB, and nothing under half of it is kept. */
  private static final double FINEST = 0x1p-13;

  /** The fraction of its power that a band masks in the next band up, and in the next down. */
  private static final double UPWARD = 0.06;

  private static final double DOWNWARD = 0.005;

  /** Rounding leans towards 0, which saves more bytes than it adds noise. */
  private static final double ROUNDING = 0.4;

  private final int audible;
  private final double noiseShare;

  Quantizer(int sampleRate, double quality) {
    audible =
        (int)
            Math.min(
                Spectrogram.COEFFICIENTS,
                HIGHEST_HERTZ * 2 * Spectrogram.COEFFICIENTS / sampleRate);
    noiseShare = Decibels.toAmplitude(-2 * quality);
  }

  static int edge(int band) {
    return EDGES[band];
  }

  static double step(int scale) {
    return Maths.exp2((scale - SCALE_OF_ONE) / 2.0);
  }

  /** Fills in a frame's quantised values, and returns the scale of each band. */
  int[] quantize(float[] coefficients, int[] numbers) {
    double[] masks = new double[BANDS];
    for (int band = 0; band < BANDS; band++) {
      for (int k = EDGES[band]; k < EDGES[band + 1]; k++) {
        masks[band] += (double) coefficients[k] * coefficients[k] / (EDGES[band + 1] - EDGES[band]);
      }
      masks[band] = Math.max(masks[band], band == 0 ? 0 : masks[band - 1] * UPWARD);
    }
    int[] scales = new int[BANDS];
    for (int band = BANDS - 1; band >= 0; band--) {
      masks[band] = Math.max(masks[band], band == BANDS - 1 ? 0 : masks[band + 1] * DOWNWARD);
      // Rounding to a step adds a twelfth of its square as noise.
      double squaredStep = Math.max(FINEST * FINEST, 12 * masks[band] * noiseShare);
      int scale = Math.min(255, SCALE_OF_ONE + Math.getExponent(squaredStep));
      double step = step(scale);
      for (int k = EDGES[band]; k < EDGES[band + 1]; k++) {
        numbers[k] =
            k < audible
                ? (int)
                    Math.copySign(
                        Math.min(1 << 24, Math.abs(coefficients[k]) / step + ROUNDING),
                        coefficients[k])
                : 0;
        scales[band] = numbers[k] == 0 ? scales[band] : scale;
      }
    }
    return scales;
  }
}
