package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.signal.FilterCoefficients;
import beatgraph.audio.internal.signal.FilterMode;
import beatgraph.core.node.Block;

/** A synth's inputs for one block, read once for all its voices. Lengths are in samples. */
final class SynthSettings {
  final AdsrEnvelope.EnvelopeRates rates = new AdsrEnvelope.EnvelopeRates();
  double sampleRate;
  WaveShape wave = WaveShape.SAW;
  double sync;
  double width;
  double previousSustain;
  double sustain;
  double velocityAmount;

  int unison = 1;
  double detune;
  double bend;
  double glide;
  double pitchEnvelope;
  double pitchDecay;

  /** Whether each voice filters itself. Otherwise one low-pass serves all, which is faster. */
  boolean hasOwnFilters;

  final AdsrEnvelope.EnvelopeRates filterRates = new AdsrEnvelope.EnvelopeRates();
  FilterMode mode = FilterMode.LOWPASS;
  double cutoff;
  double damping;
  double filterEnvelope;
  double filterSustain;
  double filterVelocity;
  double keyTrack;

  // Scratch space that the voices share.
  final FilterCoefficients coefficients = new FilterCoefficients();
  final float[] samples = new float[Block.FRAMES];
}
