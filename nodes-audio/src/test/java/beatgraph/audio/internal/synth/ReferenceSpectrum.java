package beatgraph.audio.internal.synth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/** The magnitudes of one second of a periodic sound, so that bin n is n hertz. */
final class ReferenceSpectrum {
  private final double[] amplitudes;

  /** Takes the last second of the samples. */
  ReferenceSpectrum(float[] samples, int sampleRate) {
    double[] bins = new double[sampleRate];
    Arrays.setAll(bins, i -> samples[samples.length - sampleRate + i]);
    new DoubleFFT_1D(sampleRate).realForward(bins);
    amplitudes = new double[sampleRate / 2];
    for (int hertz = 1; hertz < amplitudes.length; hertz++) {
      amplitudes[hertz] = 2 * Math.hypot(bins[2 * hertz], bins[2 * hertz + 1]) / sampleRate;
    }
  }

  static double decibels(double ratio) {
    return 20 * Math.log10(ratio);
  }

  double at(int hertz) {
    return amplitudes[hertz];
  }

  /** Returns the amplitude of all that lies in a band. */
  double between(int from, int until) {
    return sum(IntStream.range(from, until));
  }

  /** Returns all that is under 10 kHz and no harmonic, in decibels against the harmonics. */
  double aliases(int fundamental) {
    return decibels(
        sum(IntStream.range(1, 10_000).filter(hertz -> hertz % fundamental != 0)) / strongest());
  }

  private double strongest() {
    return Arrays.stream(amplitudes).max().orElseThrow();
  }

  private double sum(IntStream bins) {
    return Math.sqrt(bins.mapToDouble(hertz -> amplitudes[hertz] * amplitudes[hertz]).sum());
  }
}
