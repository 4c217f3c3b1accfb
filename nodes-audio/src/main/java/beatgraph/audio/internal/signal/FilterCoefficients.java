package beatgraph.audio.internal.signal;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Memory;

/**
 * The tuning of a {@link StateVariableFilter}, and the mix of its outputs. Frequencies are in
 * cycles per sample.
 */
public final class FilterCoefficients {
  private static final double HIGHEST_CUTOFF = 0.49;

  /** Resonance takes Q from a Butterworth's up by this many octaves. */
  private static final double RESONANCE_OCTAVES = 4;

  double gain;
  double damping;
  double scale;
  double direct;
  double band;
  double low;

  /** Returns the gain of an integrator that puts the cutoff exactly at this frequency. */
  public static double integratorGain(double cutoff) {
    double turns = Math.min(cutoff, HIGHEST_CUTOFF) / 2;
    return Maths.sinTurns(turns) / Maths.cosTurns(turns);
  }

  /** Returns 1 / Q for a resonance from 0 to 1. */
  public static double damping(double resonance) {
    return Maths.exp2(0.5 - RESONANCE_OCTAVES * resonance);
  }

  /** Becomes a filter. A band-pass has a gain of 1 at its centre. */
  public void filter(FilterMode mode, double cutoff, double k) {
    double g = integratorGain(cutoff);
    if (mode == FilterMode.LOWPASS) {
      set(g, k, 0, 0, 1);
    } else if (mode == FilterMode.BANDPASS) {
      set(g, k, 0, k, 0);
    } else {
      set(g, k, 1, -k, mode == FilterMode.HIGHPASS ? -1 : 0);
    }
  }

  /** Becomes a bell, whose cut undoes the same lift. */
  public void bell(double frequency, double q, double decibels) {
    double root = Decibels.toAmplitude(decibels / 2);
    double k = 1 / (q * root);
    set(integratorGain(frequency), k, 1, k * (root * root - 1), 0);
  }

  /** Becomes a shelf that has half its decibels at the frequency. */
  public void shelf(boolean isHigh, double frequency, double q, double decibels) {
    double root = Decibels.toAmplitude(decibels / 2);
    double whole = root * root;
    double g = integratorGain(frequency);
    if (isHigh) {
      set(g * Math.sqrt(root), 1 / q, whole, (1 - root) * root / q, 1 - whole);
    } else {
      set(g / Math.sqrt(root), 1 / q, 1, (root - 1) / q, whole - 1);
    }
  }

  /** Interpolates between two sets of coefficients. */
  public void between(FilterCoefficients from, FilterCoefficients to, double fraction) {
    set(
        from.gain + (to.gain - from.gain) * fraction,
        from.damping + (to.damping - from.damping) * fraction,
        from.direct + (to.direct - from.direct) * fraction,
        from.band + (to.band - from.band) * fraction,
        from.low + (to.low - from.low) * fraction);
  }

  public void copy(FilterCoefficients other) {
    set(other.gain, other.damping, other.direct, other.band, other.low);
  }

  boolean isSameAs(FilterCoefficients other) {
    return gain == other.gain
        && damping == other.damping
        && direct == other.direct
        && band == other.band
        && low == other.low;
  }

  private void set(double g, double k, double ofInput, double ofBand, double ofLow) {
    gain = g;
    damping = k;
    scale = 1 / (1 + g * (g + k));
    direct = ofInput;
    band = ofBand;
    low = ofLow;
  }

  public void keep(Memory memory) {
    set(
        memory.keep(gain),
        memory.keep(damping),
        memory.keep(direct),
        memory.keep(band),
        memory.keep(low));
  }
}
