package beatgraph.audio.internal.analysis;

import beatgraph.audio.internal.signal.PowerSpectrum;
import beatgraph.core.node.HeardIn;

/** The spectrum of the last samples heard. */
final class SpectrumAnalyzer {
  /** A placeholder until a node is prepared. */
  static final SpectrumAnalyzer UNPREPARED = new SpectrumAnalyzer(2, 1);

  private final PowerSpectrum power;
  private final float[] left;
  private final float[] right;
  private final double binHertz;

  SpectrumAnalyzer(int samples, int sampleRate) {
    power = new PowerSpectrum(samples);
    left = new float[samples];
    right = new float[samples];
    binHertz = (double) sampleRate / samples;
  }

  void analyze(HeardIn in) {
    in.copy(left, right);
    power.measure(left, right, 0);
  }

  /** Returns the amplitude of the sine that has as much power as lies between two frequencies. */
  double level(double from, double to) {
    return Math.sqrt(power.sum(from / binHertz, to / binHertz));
  }

  /** Returns the strongest frequency between two; 0 in silence. */
  double strongest(double from, double to) {
    double[] bins = power.bins;
    int best = 0;
    double most = 0;
    for (int bin = firstBin(from); bin <= lastBin(to); bin++) {
      if (bins[bin] > most) {
        best = bin;
        most = bins[bin];
      }
    }
    return best == 0
        ? 0
        : (best + PowerSpectrum.offsetOfPeak(bins[best - 1], most, bins[best + 1])) * binHertz;
  }

  /** Returns the mean of the frequencies between two, weighted by their power; 0 in silence. */
  double centroid(double from, double to) {
    double moment = 0;
    double sum = 0;
    for (int bin = firstBin(from); bin <= lastBin(to); bin++) {
      moment += bin * power.bins[bin];
      sum += power.bins[bin];
    }
    return sum == 0 ? 0 : moment / sum * binHertz;
  }

  private int firstBin(double hertz) {
    return (int) Math.max(1, Math.rint(hertz / binHertz));
  }

  private int lastBin(double hertz) {
    return (int) Math.min(power.bins.length - 2, Math.rint(hertz / binHertz));
  }
}
