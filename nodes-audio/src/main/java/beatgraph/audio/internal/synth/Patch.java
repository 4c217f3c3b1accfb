package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.signal.FilterMode;
import beatgraph.audio.internal.signal.Response;
import beatgraph.core.node.Block;

/** A synth's inputs for one block, read once for all its voices. Lengths are in samples. */
final class Patch {
  final Envelope.Pace pace = new Envelope.Pace();
  double sampleRate;
  Wave wave = Wave.SAW;
  double sync;
  double width;
  double previousSustain;
  double sustain;
  double touch;

  int unison = 1;
  double detune;
  double bend;
  double glide;
  double pitchEnvelope;
  double pitchDecay;

  /** Whether each voice filters itself. Otherwise one low-pass serves all, which is faster. */
  boolean hasOwnFilters;

  final Envelope.Pace filterPace = new Envelope.Pace();
  FilterMode mode = FilterMode.LOWPASS;
  double cutoff;
  double damping;
  double filterEnvelope;
  double filterSustain;
  double filterTouch;
  double keyTrack;

  // Room that the voices use in turn.
  final Response response = new Response();
  final float[] samples = new float[Block.FRAMES];
}
