package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.mix.GainRamp;
import beatgraph.audio.internal.signal.FilterCoefficients;
import beatgraph.audio.internal.signal.FilterMode;
import beatgraph.core.graph.Limits;
import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Block;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.Input;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NotesIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.Sound;
import beatgraph.core.text.Pitch;
import java.util.Arrays;
import java.util.List;

/** A polyphonic synthesiser: for each note an oscillator, a filter, an envelope and a pan. */
public final class Synth extends Node implements Sound {
  private final NotesIn notes = notes("notes").help("The notes to play.");
  private final ChoiceIn<WaveShape> wave =
      choice("wave", WaveShape.SAW).help("The oscillator's shape.");
  private final NumberIn width =
      number("width", 0.25).range(0, 1).help("The part of its cycle that a pulse is high.");
  private final NumberIn sync =
      number("sync", 1)
          .atLeast(1)
          .usually(1, 8)
          .help(
              "Hard sync: the wave runs this many times as fast, and restarts at the note's pitch.");
  private final NumberIn unison =
      number("unison", 1)
          .whole()
          .range(1, 16)
          .setting()
          .help("How many copies of the wave a note plays.");
  private final NumberIn detune =
      number("detune", 15)
          .unit("cents")
          .range(0, 1200)
          .usually(0, 50)
          .help("How far the outermost copies lie from the pitch.");
  private final NumberIn bend =
      number("bend", 0)
          .unit("semitones")
          .range(-128, 128)
          .usually(-12, 12)
          .help("Bends every note, also while it sounds.");
  private final NumberIn glide =
      seconds("glide", 0).help("The time to slide from the note before.");
  private final NumberIn pitchEnvelope =
      number("pitchEnvelope", 0)
          .unit("semitones")
          .range(-128, 128)
          .usually(-24, 48)
          .help("How far above its pitch a note starts.");
  private final NumberIn pitchDecay =
      seconds("pitchDecay", 0.1).help("The time to fall from there to its pitch.");
  private final NumberIn attack = seconds("attack", 0.005).help("The time to rise to full level.");
  private final NumberIn decay = seconds("decay", 0.2).help("The time to fall to the sustain.");
  private final NumberIn sustain =
      number("sustain", 0.7).range(0, 1).ramped().help("The level while a note is held.");
  private final NumberIn release =
      seconds("release", 0.1).help("The time to fall silent once a note ends.");
  private final NumberIn cutoff =
      numberOrOff("cutoff")
          .unit("Hz")
          .atLeast(0)
          .usually(20, 20_000)
          .ramped()
          .help("Where the two-pole filter sets in.");
  private final NumberIn resonance =
      number("resonance", 0)
          .range(0, 1)
          .ramped()
          .help("The gain at the cutoff frequency: -3 dB at 0, and +21 dB at 1.");
  private final ChoiceIn<FilterMode> mode =
      choice("filter", FilterMode.LOWPASS).help("What the filter lets through.");
  private final NumberIn filterEnvelope =
      octaves("filterEnvelope").help("How far the filter's envelope lifts the cutoff at its peak.");
  private final NumberIn filterAttack =
      seconds("filterAttack", 0).help("The time for the cutoff to rise.");
  private final NumberIn filterDecay =
      seconds("filterDecay", 0.3).help("The time for the cutoff to fall to its sustain.");
  private final NumberIn filterSustain =
      number("filterSustain", 0)
          .range(0, 1)
          .help("The filter envelope's sustain level, as a fraction of filterEnvelope.");
  private final NumberIn filterRelease =
      seconds("filterRelease", 0.3).help("The filter envelope's release time.");
  private final NumberIn keyTrack =
      number("keyTrack", 0).range(0, 2).help("At 1, the cutoff follows the pitch, from C4.");
  private final NumberIn filterVelocity =
      octaves("filterVelocity").help("How far the softest note lowers the cutoff.");
  private final NumberIn velocityAmount =
      number("velocity", 1).range(0, 1).help("How much a note's velocity sets its level.");
  private final NumberIn pan =
      number("pan", 0).range(-1, 1).ramped().help("Moves the sound from left, -1, to right, 1.");
  private final NumberIn spread =
      number("spread", 0)
          .range(0, 1)
          .ramped()
          .help("How far notes, or a unison's copies, scatter either side of the pan.");
  private final NumberIn gain =
      number("gain", 0.25).usually(0, 1).ramped().help("The peak of one note at full velocity.");
  private final NumberIn polyphony =
      number("voices", 32)
          .whole()
          .range(1, Limits.VOICES)
          .setting()
          .help(
              "The maximum number of notes at once. A further note steals the quietest released voice, or else the oldest.");
  private final AudioOut out = audioOut("out").help("The sound.");

  private final SynthSettings settings = new SynthSettings();
  private final LowPassCoefficients filter = new LowPassCoefficients();
  private final float[] formerLeft = new float[Block.FRAMES];
  private final float[] formerRight = new float[Block.FRAMES];
  private SynthVoiceAllocator voices = new SynthVoiceAllocator(0, 0);
  private double lastPitch;

  private NumberIn seconds(String name, double initial) {
    return number(name, initial).unit("s").atLeast(0).usually(0, 2);
  }

  private NumberIn octaves(String name) {
    return number(name, 0).unit("octaves").range(-12, 12).usually(-6, 6);
  }

  @Override
  public void prepare(Setup setup) {
    settings.sampleRate = setup.sampleRate();
    settings.unison = (int) unison.get();
    for (Input<?> input : List.<Input<?>>of(mode, filterEnvelope, keyTrack, filterVelocity)) {
      if (input.isSet() && !cutoff.isSet()) {
        setup.error(input, "the filter is off; give it a cutoff");
      }
      settings.hasOwnFilters |= input.isSet();
    }
    int lanes = (int) (polyphony.get() * settings.unison);
    if (lanes > Limits.VOICES) {
      setup.error(unison, "voices times unison is past the limit of " + Limits.VOICES + " voices");
      return;
    }
    voices = new SynthVoiceAllocator(lanes, setup.seed());
  }

  @Override
  public void start() {
    voices.clear();
    lastPitch = Double.NaN;
  }

  @Override
  public void render(Block block) {
    if (notes.size() > 0 || !voices.isSilent()) {
      readSettings();
    }
    takeNotes();
    if (voices.isSilent()) {
      Arrays.fill(out.left(), 0);
      Arrays.fill(out.right(), 0);
      return;
    }
    voices.render(settings, cutoff.isSet() && !settings.hasOwnFilters ? sweptFilter() : null);
    voices.mix(pan.get(), spread.get(), out.left(), out.right());
    if (pan.previous() != pan.get() || spread.previous() != spread.get()) {
      voices.mix(pan.previous(), spread.previous(), formerLeft, formerRight);
      GainRamp.crossfade(formerLeft, out.left());
      GainRamp.crossfade(formerRight, out.right());
    }
    voices.advance();
    GainRamp.scale(out.left(), gain.previous(), gain.get());
    GainRamp.scale(out.right(), gain.previous(), gain.get());
  }

  private void takeNotes() {
    if (notes.isCutOff()) {
      voices.releaseAll();
    }
    double glideFrom = lastPitch;
    for (int i = 0; i < notes.size(); i++) {
      if (notes.event(i) == NotesIn.Event.ON && notes.velocity(i) > 0) {
        lastPitch = notes.pitch(i);
        if (Pitch.hertz(lastPitch) / settings.sampleRate < Oscillator.NYQUIST) {
          voices.start(notes, i, Double.isNaN(glideFrom) ? lastPitch : glideFrom, settings);
        }
      } else if (notes.event(i) == NotesIn.Event.OFF) {
        voices.release(notes.offset(i), notes.id(i));
      } else if (notes.event(i) == NotesIn.Event.BEND) {
        voices.bend(notes.id(i), notes.pitch(i));
      }
    }
  }

  private void readSettings() {
    settings.wave = wave.get();
    settings.width = width.get();
    settings.sync = sync.get();
    settings.detune = detune.get() / 100;
    settings.bend = bend.get();
    settings.glide = glide.get() * settings.sampleRate;
    settings.pitchEnvelope = pitchEnvelope.get();
    settings.pitchDecay = pitchDecay.get() * settings.sampleRate;
    settings.velocityAmount = velocityAmount.get();
    settings.rates.set(attack.get(), decay.get(), release.get(), settings.sampleRate);
    settings.previousSustain = sustain.previous();
    settings.sustain = sustain.get();
    if (settings.hasOwnFilters) {
      settings.mode = mode.get();
      settings.cutoff = cutoff.get() / settings.sampleRate;
      settings.damping = FilterCoefficients.damping(resonance.get());
      settings.filterEnvelope = filterEnvelope.get();
      settings.filterRates.set(
          filterAttack.get(), filterDecay.get(), filterRelease.get(), settings.sampleRate);
      settings.filterSustain = filterSustain.get();
      settings.filterVelocity = filterVelocity.get();
      settings.keyTrack = keyTrack.get();
    }
  }

  private LowPassCoefficients sweptFilter() {
    filter.sweep(
        cutoff.previous() / settings.sampleRate,
        cutoff.get() / settings.sampleRate,
        resonance.previous(),
        resonance.get());
    return filter;
  }

  @Override
  public void keep(Memory memory) {
    lastPitch = memory.keep(lastPitch);
    voices.keep(memory);
  }
}
