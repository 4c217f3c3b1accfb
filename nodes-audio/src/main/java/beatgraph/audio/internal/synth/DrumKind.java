package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.signal.FilterMode;

/** The parameters of each drum: a sine that sweeps down to its pitch, and filtered noise. */
enum DrumKind {
  KICK(
      new DrumBody(50, 4.5, 0.014, 0.55, 1),
      new DrumNoise(FilterMode.BANDPASS, 3000, 1.4, 0.02, 0.35)),
  SNARE(
      new DrumBody(185, 0.6, 0.012, 0.2, 0.5),
      new DrumNoise(FilterMode.BANDPASS, 4200, 2.2, 0.3, 1.05)),
  CLAP(DrumBody.NONE, new DrumNoise(FilterMode.BANDPASS, 1300, 0.7, 0.3, 2.2)),
  HAT(DrumBody.NONE, new DrumNoise(FilterMode.HIGHPASS, 8000, 0.9, 0.09, 0.5)),
  OPEN_HAT(DrumBody.NONE, new DrumNoise(FilterMode.HIGHPASS, 7500, 0.9, 0.6, 0.42)),
  TOM(
      new DrumBody(110, 0.7, 0.04, 0.6, 0.85),
      new DrumNoise(FilterMode.BANDPASS, 1500, 1.4, 0.06, 0.4)),
  CYMBAL(DrumBody.NONE, new DrumNoise(FilterMode.HIGHPASS, 4500, 1.2, 2.4, 0.36)),
  /** Whichever of the others General MIDI has at the note's number. */
  KIT(DrumBody.NONE, new DrumNoise(FilterMode.BANDPASS, 2200, 0.25, 0.07, 2.5));

  /** A sine that starts {@code 1 + sweep} times as high. A decay is the seconds to fall 60 dB. */
  record DrumBody(double hertz, double sweep, double sweepSeconds, double decay, double level) {
    static final DrumBody NONE = new DrumBody(0, 0, 1, 0.001, 0);
  }

  record DrumNoise(FilterMode mode, double hertz, double damping, double decay, double level) {}

  @SuppressWarnings("ImmutableEnumChecker") // Records of numbers.
  final DrumBody body;

  @SuppressWarnings("ImmutableEnumChecker")
  final DrumNoise noise;

  DrumKind(DrumBody body, DrumNoise noise) {
    this.body = body;
    this.noise = noise;
  }

  /** Returns the drum at a General MIDI number. For the rest, the kit's own sound is a click. */
  static DrumKind ofKey(int key) {
    return switch (key) {
      case 35, 36 -> KICK;
      case 38, 40 -> SNARE;
      case 39 -> CLAP;
      case 42, 44, 54, 69, 70 -> HAT;
      case 46 -> OPEN_HAT;
      case 41, 43, 45, 47, 48, 50, 60, 61, 62, 63, 64, 65, 66 -> TOM;
      case 49, 51, 52, 53, 55, 57, 59 -> CYMBAL;
      default -> KIT;
    };
  }

  boolean isMetal() {
    return this == HAT || this == OPEN_HAT || this == CYMBAL;
  }
}
