package beatgraph.test;

import beatgraph.core.math.Maths;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A stretch of stereo sound. */
public final class Recording {
  private final float[] left;
  private final float[] right;
  private final int sampleRate;

  Recording(float[] left, float[] right, int sampleRate) {
    this.left = left;
    this.right = right;
    this.sampleRate = sampleRate;
  }

  /** Returns the left channel. */
  public float[] left() {
    return left;
  }

  /** Returns the right channel. */
  public float[] right() {
    return right;
  }

  /** Returns the sample frames in a second. */
  public int sampleRate() {
    return sampleRate;
  }

  /** Returns the greatest magnitude in either channel. */
  public double peak() {
    return samples().map(Math::abs).max().orElse(0);
  }

  /** Returns the root mean square of both channels. */
  public double rms() {
    return Math.sqrt(samples().map(sample -> sample * sample).average().orElse(0));
  }

  /**
   * Returns the amplitude of the sine at this frequency in the channels' mean, in a Hann window.
   */
  public double level(double hertz) {
    double inPhase = 0;
    double quadrature = 0;
    double weights = 0;
    for (int i = 0; i < left.length; i++) {
      double weight = 1 - Maths.cosTurns((i + 0.5) / left.length);
      double sample = weight * (left[i] + right[i]) / 2;
      inPhase += sample * Maths.cosTurns(hertz * i / sampleRate);
      quadrature += sample * Maths.sinTurns(hertz * i / sampleRate);
      weights += weight;
    }
    return 2 * Math.hypot(inPhase, quadrature) / weights;
  }

  private DoubleStream samples() {
    return IntStream.range(0, 2 * left.length).mapToDouble(i -> (i % 2 == 0 ? left : right)[i / 2]);
  }
}
