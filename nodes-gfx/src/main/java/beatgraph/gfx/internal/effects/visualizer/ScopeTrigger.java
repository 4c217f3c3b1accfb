package beatgraph.gfx.internal.effects.visualizer;

import beatgraph.core.math.Maths;

/** Finds the sample to centre an oscilloscope's trace on, so that a steady note stands still. */
final class ScopeTrigger {
  private static final double LOWEST_HERTZ = 30;

  /** A shorter period wins if its correlation is at least this fraction of the best. */
  private static final double NEARLY = 0.95;

  private final double[] correlation;

  ScopeTrigger(int sampleRate) {
    correlation = new double[(int) (sampleRate / LOWEST_HERTZ)];
  }

  /**
   * Returns the last rising zero crossing of the fundamental that has {@code room} samples after
   * it.
   */
  double find(float[] samples, double room) {
    double period = period(samples);
    // A whole number of periods under a Hann window leaves out all the other harmonics.
    double half = period * Math.max(2, Math.floor(correlation.length / 4.0 / period));
    double centre = samples.length - 2 - Math.max(half, room + period);
    double even = 0;
    double odd = 0;
    for (int i = (int) Math.max(0, Math.ceil(centre - half)); i < centre + half; i++) {
      double weighted = samples[i] * (1 + Maths.cosTurns((i - centre) / (2 * half)));
      even += weighted * Maths.cosTurns((i - centre) / period);
      odd += weighted * Maths.sinTurns((i - centre) / period);
    }
    return centre + period * Maths.fract(-Math.atan2(even, odd) / Maths.TAU);
  }

  /** McLeod's method: the first high peak of the normalised autocorrelation. */
  private double period(float[] samples) {
    int from = samples.length - correlation.length;
    double energy = 0;
    for (int i = from; i < samples.length; i++) {
      energy += samples[i] * samples[i];
    }
    double earlier = energy;
    int firstDip = correlation.length;
    double best = 0;
    for (int lag = 1; lag < correlation.length; lag++) {
      float entering = samples[from - lag];
      float leaving = samples[samples.length - lag];
      earlier += entering * entering - leaving * leaving;
      correlation[lag] = 2 * product(samples, from, lag) / (energy + earlier + 1e-12);
      firstDip = correlation[lag] < 0 ? Math.min(firstDip, lag) : firstDip;
      best = lag > firstDip ? Math.max(best, correlation[lag]) : best;
    }
    for (int lag = firstDip + 1; lag < correlation.length - 1; lag++) {
      double slope = (correlation[lag + 1] - correlation[lag - 1]) / 2;
      double bend = 2 * correlation[lag] - correlation[lag - 1] - correlation[lag + 1];
      if (bend > 0
          && Math.abs(slope) <= bend / 2
          && correlation[lag] + slope * slope / bend >= NEARLY * best) {
        return lag + slope / bend;
      }
    }
    return correlation.length;
  }

  private static double product(float[] samples, int from, int lag) {
    float even = 0;
    float odd = 0;
    for (int i = from; i + 1 < samples.length; i += 2) {
      even += samples[i] * samples[i - lag];
      odd += samples[i + 1] * samples[i + 1 - lag];
    }
    return even + odd;
  }
}
