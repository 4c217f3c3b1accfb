package beatgraph.audio.internal.synth;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Memory;
import beatgraph.core.text.Pitch;

/** A voice's frequency, as detune, bend, glide and the pitch envelope move it once a block. */
final class VoicePitch {
  private double step;
  private double copy;
  private double bend;
  private double glideFrom;
  private double age;

  /** Takes a note, and which copy of a unison this is, from -1 to 1. */
  void start(double pitch, double pitchBefore, double place, SynthSettings settings) {
    step = Pitch.hertz(pitch) / settings.sampleRate;
    copy = place;
    bend = 0;
    glideFrom = pitchBefore - pitch;
    age = 0;
  }

  void bend(double semitones) {
    bend = semitones;
  }

  /**
   * Advances by some samples, and returns the frequency halfway through them, in cycles per sample.
   */
  double advance(int samples, SynthSettings settings) {
    double middle = age + samples * 0.5;
    age += samples;
    double semitones = bend + settings.bend + copy * settings.detune;
    if (middle < settings.glide) {
      semitones += glideFrom * (1 - middle / settings.glide);
    }
    if (middle < settings.pitchDecay) {
      double rest = 1 - middle / settings.pitchDecay;
      semitones += settings.pitchEnvelope * rest * rest * rest;
    }
    return semitones == 0 ? step : Math.min(step * Maths.exp2(semitones / 12), Oscillator.NYQUIST);
  }

  void keep(Memory memory) {
    step = memory.keep(step);
    copy = memory.keep(copy);
    bend = memory.keep(bend);
    glideFrom = memory.keep(glideFrom);
    age = memory.keep(age);
  }
}
