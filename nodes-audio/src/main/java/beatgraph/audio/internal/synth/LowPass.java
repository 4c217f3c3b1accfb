package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.mix.Ramp;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;

/**
 * A block's coefficients for a two-pole state-variable low-pass with trapezoidal integrators. That
 * form stays stable however fast it is swept, and the coefficients move at every sample.
 */
final class LowPass {
  private static final double HIGHEST_CUTOFF = 0.49;

  /** Resonance takes Q from a Butterworth's up by this many octaves. */
  private static final double RESONANCE_OCTAVES = 4;

  /** With {@code error = input - low}, band becomes {@code keep * band + cross * error}. */
  final float[] keep = new float[Block.FRAMES];

  /** Low grows by {@code cross * band + feed * error}. The output is its mean over that step. */
  final float[] cross = new float[Block.FRAMES];

  final float[] feed = new float[Block.FRAMES];

  private double steadyCutoff = Double.NaN;
  private double steadyResonance;

  /** Sweeps from one setting to another. Cutoffs are in cycles a sample. */
  void sweep(double fromCutoff, double toCutoff, double fromResonance, double toResonance) {
    boolean isSteady = fromCutoff == toCutoff && fromResonance == toResonance;
    if (isSteady && toCutoff == steadyCutoff && toResonance == steadyResonance) {
      return;
    }
    steadyCutoff = isSteady ? toCutoff : Double.NaN;
    steadyResonance = toResonance;
    double fromGain = integratorGain(fromCutoff);
    double toGain = integratorGain(toCutoff);
    double fromDamping = damping(fromResonance);
    double toDamping = damping(toResonance);
    for (int i = 0; i < Block.FRAMES; i++) {
      double gain = Maths.mix(fromGain, toGain, Ramp.progress(i));
      double damping = Maths.mix(fromDamping, toDamping, Ramp.progress(i));
      double scale = 2 / (1 + gain * (gain + damping));
      keep[i] = (float) (scale - 1);
      cross[i] = (float) (scale * gain);
      feed[i] = (float) (scale * gain * gain);
    }
  }

  private static double integratorGain(double cutoff) {
    double turns = Math.min(cutoff, HIGHEST_CUTOFF) / 2;
    return Maths.sinTurns(turns) / Maths.cosTurns(turns);
  }

  private static double damping(double resonance) {
    return Maths.exp2(0.5 - RESONANCE_OCTAVES * resonance);
  }
}
