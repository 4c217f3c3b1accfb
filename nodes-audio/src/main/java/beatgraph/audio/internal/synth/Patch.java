package beatgraph.audio.internal.synth;

/** A synth's inputs for one block, read once for all its voices. Rates are per sample. */
final class Patch {
  Wave wave = Wave.SAW;
  double sync;
  double width;
  double attackRate;
  double decayRate;
  double releaseRate;
  double stealRate;
  double previousSustain;
  double sustain;
}
