package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.mix.GainRamp;
import beatgraph.audio.internal.signal.FilterCoefficients;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;

/**
 * A block's coefficients for a two-pole state-variable low-pass with trapezoidal integrators. That
 * form stays stable however fast it is swept, and the coefficients move at every sample.
 */
final class LowPassCoefficients {
  /** With {@code error = input - low}, band becomes {@code keep * band + cross * error}. */
  final float[] keep = new float[Block.FRAMES];

  /** Low grows by {@code cross * band + feed * error}. The output is its mean over that step. */
  final float[] cross = new float[Block.FRAMES];

  final float[] feed = new float[Block.FRAMES];

  private double steadyCutoff = Double.NaN;
  private double steadyResonance;

  /** Sweeps from one setting to another. Cutoffs are in cycles per sample. */
  void sweep(double fromCutoff, double toCutoff, double fromResonance, double toResonance) {
    boolean isSteady = fromCutoff == toCutoff && fromResonance == toResonance;
    if (isSteady && toCutoff == steadyCutoff && toResonance == steadyResonance) {
      return;
    }
    steadyCutoff = isSteady ? toCutoff : Double.NaN;
    steadyResonance = toResonance;
    double fromGain = FilterCoefficients.integratorGain(fromCutoff);
    double toGain = FilterCoefficients.integratorGain(toCutoff);
    double fromDamping = FilterCoefficients.damping(fromResonance);
    double toDamping = FilterCoefficients.damping(toResonance);
    for (int i = 0; i < Block.FRAMES; i++) {
      double gain = Maths.mix(fromGain, toGain, GainRamp.progress(i));
      double damping = Maths.mix(fromDamping, toDamping, GainRamp.progress(i));
      double scale = 2 / (1 + gain * (gain + damping));
      keep[i] = (float) (scale - 1);
      cross[i] = (float) (scale * gain);
      feed[i] = (float) (scale * gain * gain);
    }
  }
}
