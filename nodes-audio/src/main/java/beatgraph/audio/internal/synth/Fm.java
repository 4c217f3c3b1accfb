package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.mix.GainRamp;
import beatgraph.audio.internal.signal.FastSine;
import beatgraph.audio.internal.voice.Instrument;
import beatgraph.audio.internal.voice.Voice;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import beatgraph.core.text.Pitch;

/** Two-operator frequency modulation: sin(carrier + index * sin(modulator)). */
public final class Fm extends Instrument {
  private final NumberIn ratio =
      number("ratio", 1)
          .range(0, 64)
          .usually(0.5, 16)
          .help(
              "The modulator's frequency over the note's. Whole numbers are harmonic; others ring like bells.");
  private final NumberIn index =
      number("index", 2)
          .unit("radians")
          .range(0, 100)
          .usually(0, 10)
          .ramped()
          .help("The depth of modulation, and so the brightness, at full velocity.");
  private final NumberIn indexDecay =
      seconds("indexDecay", 1).help("The time for the depth to fall to its sustain.");
  private final NumberIn indexSustain =
      number("indexSustain", 0.25).range(0, 1).help("The part of the depth that stays.");
  private final NumberIn feedback =
      number("feedback", 0)
          .unit("radians")
          .range(0, 2)
          .help("How much the modulator modulates itself, from a sine towards a saw.");
  private final NumberIn bend =
      number("bend", 0)
          .unit("semitones")
          .range(-128, 128)
          .usually(-12, 12)
          .help("Bends every note, also while it sounds.");
  private final NumberIn attack = seconds("attack", 0.005).help("The time to rise to full level.");
  private final NumberIn decay = seconds("decay", 1).help("The time to fall to the sustain.");
  private final NumberIn sustain =
      number("sustain", 0.5).range(0, 1).ramped().help("The level while a note is held.");
  private final NumberIn release =
      seconds("release", 0.3).help("The time to fall silent once a note ends.");

  private final AdsrEnvelope.EnvelopeRates rates = new AdsrEnvelope.EnvelopeRates();

  public Fm() {
    super(0.25);
  }

  private NumberIn seconds(String name, double initial) {
    return number(name, initial).unit("s").atLeast(0).usually(0, 4);
  }

  @Override
  protected Voice newVoice() {
    return new FmVoice();
  }

  @Override
  protected void play(Block block) {
    rates.set(attack.get(), decay.get(), release.get(), sampleRate);
    super.play(block);
  }

  private final class FmVoice extends Voice {
    private final AdsrEnvelope envelope = new AdsrEnvelope();
    private double carrier;
    private double modulator;
    private double last;
    private double beforeLast;
    private double rest;

    @Override
    protected void start(long number) {
      envelope.start();
      carrier = 0;
      modulator = 0;
      last = 0;
      beforeLast = 0;
      rest = 1;
    }

    @Override
    protected boolean render(float[] left, float[] right, int from, int until) {
      if (!isHeld()) {
        envelope.release();
      }
      double step = Math.min(Pitch.hertz(pitch() + bend.get()) / sampleRate, Oscillator.NYQUIST);
      double modulatorStep = step * ratio.get();
      double fall = 1 / Math.max(1, indexDecay.get() * sampleRate);
      double stays = indexSustain.get();
      // Feeding back the mean of two samples keeps the loop from ringing at half the sample rate.
      double back = feedback.get() / (2 * Maths.TAU);
      double peak = step < Oscillator.NYQUIST ? 1 : 0;
      for (int i = from; i < until; i++) {
        rest = rest > fall ? rest - fall : 0;
        double depth =
            Maths.mix(index.previous(), index.get(), GainRamp.progress(i))
                * velocity()
                * (stays + (1 - stays) * rest * rest * rest);
        modulator += modulatorStep;
        carrier += step;
        double wave =
            FastSine.ofTurns(back == 0 ? modulator : modulator + back * (last + beforeLast));
        beforeLast = last;
        last = wave;
        double level =
            envelope.advance(
                1, rates, Maths.mix(sustain.previous(), sustain.get(), GainRamp.progress(i)));
        left[i] =
            (float) (peak * level * FastSine.ofTurns(carrier + depth * wave * (1 / Maths.TAU)));
        right[i] = left[i];
      }
      carrier = Maths.fract(carrier);
      modulator = Maths.fract(modulator);
      return !envelope.isOver();
    }

    @Override
    protected void keep(Memory memory) {
      envelope.keep(memory);
      carrier = memory.keep(carrier);
      modulator = memory.keep(modulator);
      last = memory.keep(last);
      beforeLast = memory.keep(beforeLast);
      rest = memory.keep(rest);
    }
  }
}
