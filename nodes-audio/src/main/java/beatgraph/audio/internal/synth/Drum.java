package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.signal.Decibels;
import beatgraph.audio.internal.signal.FastSine;
import beatgraph.audio.internal.signal.FilterCoefficients;
import beatgraph.audio.internal.signal.StateVariableFilter;
import beatgraph.audio.internal.voice.Instrument;
import beatgraph.audio.internal.voice.Voice;
import beatgraph.core.math.Hash;
import beatgraph.core.math.Maths;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;

/** Synthesised drums. A hit rings out whatever the length of its note. */
public final class Drum extends Instrument {
  private static final DrumKind[] KINDS = DrumKind.values();
  private static final double MIDDLE_C = 60;
  private static final double LOW_TOM_KEY = 45;
  private static final double SILENT = 1e-4;

  /** A clap is this many slaps, this many seconds apart, before its tail. */
  private static final int SLAPS = 3;

  private static final double SLAP_SECONDS = 0.011;

  /**
   * Metallic noise is pairs of these partials modulating each other; none is another's multiple.
   */
  private static final double[] METAL_HERTZ = {3140, 4730, 5810, 2090, 7370, 3910};

  private final ChoiceIn<DrumKind> kind =
      choice("kind", DrumKind.KICK)
          .help("The drum, whose own pitch is C4. A kit has them at their General MIDI numbers.");
  private final NumberIn tune =
      number("tune", 0).unit("semitones").range(-48, 48).usually(-12, 12).help("Raises each hit.");
  private final NumberIn decay =
      number("decay", 1).range(0.05, 20).usually(0.25, 3).help("Scales the time that a hit rings.");
  private final NumberIn snap =
      number("snap", 1).range(0, 4).help("Scales the noise: a kick's click, a snare's wires.");

  public Drum() {
    super(0.5);
  }

  @Override
  protected Voice newVoice() {
    return new DrumVoice();
  }

  private final class DrumVoice extends Voice {
    private final StateVariableFilter filter = new StateVariableFilter();
    private final FilterCoefficients coefficients = new FilterCoefficients();
    private DrumKind drum = DrumKind.KICK;
    private long noiseSeed;
    private int age;
    private double speed;
    private double length;
    private double phase;
    private double sweep;
    private double bodyLevel;
    private double noiseLevel;

    @Override
    protected void start(long number) {
      boolean isKit = kind.get() == DrumKind.KIT;
      drum = isKit ? DrumKind.ofKey((int) Math.rint(pitch())) : kind.get();
      double own = !isKit ? MIDDLE_C : drum == DrumKind.TOM ? LOW_TOM_KEY : pitch();
      speed = Maths.exp2(Maths.clamp(pitch() - own + tune.get(), -72, 72) / 12) / sampleRate;
      length = decay.get();
      noiseSeed = Hash.of(seed, number);
      age = 0;
      phase = 0;
      sweep = drum.body.sweep();
      bodyLevel = drum.body.level();
      noiseLevel = drum.noise.level() * snap.get();
      filter.clear();
      coefficients.filter(drum.noise.mode(), drum.noise.hertz() * speed, drum.noise.damping());
    }

    @Override
    protected boolean chokes(Voice other) {
      return drum == DrumKind.HAT && ((DrumVoice) other).drum == DrumKind.OPEN_HAT;
    }

    @Override
    protected boolean render(float[] left, float[] right, int from, int until) {
      double bodyFall = fall(drum.body.decay());
      double noiseFall = fall(drum.noise.decay());
      double sweepFall = StrictMath.exp(-1 / (drum.body.sweepSeconds() * sampleRate));
      double step = drum.body.hertz() * speed;
      int slap = (int) (SLAP_SECONDS * sampleRate);
      for (int i = from; i < until; i++) {
        phase += step * (1 + sweep);
        double noise = filter.next(excitation(), coefficients) * noiseLevel;
        if (drum == DrumKind.CLAP && age < SLAPS * slap) {
          double rest = 1 - (double) (age % slap) / slap;
          noise *= rest * rest * rest;
        } else {
          noiseLevel *= noiseFall;
        }
        left[i] = (float) (bodyLevel * FastSine.ofTurns(phase) + noise);
        right[i] = left[i];
        bodyLevel *= bodyFall;
        sweep *= sweepFall;
        age++;
      }
      sweep = Maths.flushTiny(sweep);
      noiseLevel = Maths.flushTiny(noiseLevel);
      bodyLevel = Maths.flushTiny(bodyLevel);
      return bodyLevel + noiseLevel > SILENT;
    }

    private double excitation() {
      double white = 2 * Hash.unit(noiseSeed, age) - 1;
      if (!drum.isMetal()) {
        return white;
      }
      double ring = 0;
      for (int i = 0; i < METAL_HERTZ.length; i += 2) {
        double turns = age * speed;
        ring +=
            FastSine.ofTurns(
                METAL_HERTZ[i] * turns + FastSine.ofTurns(METAL_HERTZ[i + 1] * turns) / 3);
      }
      return 0.8 * white + 0.25 * ring;
    }

    private double fall(double seconds) {
      return Decibels.toAmplitude(-60 / (seconds * length * sampleRate));
    }

    @Override
    protected void keep(Memory memory) {
      filter.keep(memory);
      coefficients.keep(memory);
      drum = KINDS[memory.keep(drum.ordinal())];
      noiseSeed = memory.keep(noiseSeed);
      age = memory.keep(age);
      speed = memory.keep(speed);
      length = memory.keep(length);
      phase = memory.keep(phase);
      sweep = memory.keep(sweep);
      bodyLevel = memory.keep(bodyLevel);
      noiseLevel = memory.keep(noiseLevel);
    }
  }
}
