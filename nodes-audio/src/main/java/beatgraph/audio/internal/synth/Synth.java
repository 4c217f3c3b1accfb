package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.mix.Ramp;
import beatgraph.core.graph.Limits;
import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Block;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NotesIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.Sound;
import beatgraph.core.text.Pitch;
import java.util.Arrays;

/** A polyphonic synthesiser: for each note an oscillator, a low-pass, an envelope and a pan. */
public final class Synth extends Node implements Sound {
  private static final double STEAL_SECONDS = 0.005;

  private final NotesIn notes = notes("notes").help("The notes to play.");
  private final ChoiceIn<Wave> wave = choice("wave", Wave.SAW).help("The oscillator's shape.");
  private final NumberIn width =
      number("width", 0.25).range(0, 1).help("The part of its cycle that a pulse is high.");
  private final NumberIn sync =
      number("sync", 1)
          .atLeast(1)
          .usually(1, 8)
          .help(
              "Hard sync: the wave runs this many times as fast, and restarts at the note's pitch.");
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
          .help("Where the two-pole low-pass sets in.");
  private final NumberIn resonance =
      number("resonance", 0)
          .range(0, 1)
          .ramped()
          .help("Lifts the cutoff's own frequency, from -3 dB to 21 dB.");
  private final NumberIn pan =
      number("pan", 0).range(-1, 1).ramped().help("Moves the sound from left, -1, to right, 1.");
  private final NumberIn spread =
      number("spread", 0)
          .range(0, 1)
          .ramped()
          .help("How far notes scatter either side of the pan.");
  private final NumberIn gain =
      number("gain", 0.25).usually(0, 1).ramped().help("The peak of one note at full velocity.");
  private final NumberIn polyphony =
      number("voices", 32)
          .whole()
          .range(1, Limits.VOICES)
          .setting()
          .help("The most notes that sound at once. One more takes the voice least missed.");
  private final AudioOut out = audioOut("out").help("The sound.");

  private final Patch patch = new Patch();
  private final LowPass filter = new LowPass();
  private final float[] formerLeft = new float[Block.FRAMES];
  private final float[] formerRight = new float[Block.FRAMES];
  private Voices voices = new Voices(0, 0);
  private double sampleRate;

  private NumberIn seconds(String name, double initial) {
    return number(name, initial).unit("s").atLeast(0).usually(0, 2);
  }

  @Override
  public void prepare(Setup setup) {
    sampleRate = setup.sampleRate();
    voices = new Voices((int) polyphony.get(), setup.seed());
  }

  @Override
  public void start() {
    voices.clear();
  }

  @Override
  public void render(Block block) {
    takeNotes();
    if (voices.isSilent()) {
      Arrays.fill(out.left(), 0);
      Arrays.fill(out.right(), 0);
      return;
    }
    readPatch();
    voices.render(patch, cutoff.isSet() ? sweptFilter() : null);
    voices.mix(pan.get(), spread.get(), out.left(), out.right());
    if (pan.previous() != pan.get() || spread.previous() != spread.get()) {
      voices.mix(pan.previous(), spread.previous(), formerLeft, formerRight);
      Ramp.crossfade(formerLeft, out.left());
      Ramp.crossfade(formerRight, out.right());
    }
    voices.advance();
    Ramp.scale(out.left(), gain.previous(), gain.get());
    Ramp.scale(out.right(), gain.previous(), gain.get());
  }

  private void takeNotes() {
    if (notes.isCutOff()) {
      voices.releaseAll();
    }
    for (int i = 0; i < notes.size(); i++) {
      if (notes.event(i) == NotesIn.Event.ON) {
        double step = Pitch.hertz(notes.pitch(i)) / sampleRate;
        if (step < Oscillator.NYQUIST && notes.velocity(i) > 0) {
          voices.start(notes.offset(i), notes.id(i), step, notes.velocity(i));
        }
      } else if (notes.event(i) == NotesIn.Event.OFF) {
        voices.release(notes.offset(i), notes.id(i));
      }
    }
  }

  private void readPatch() {
    patch.wave = wave.get();
    patch.width = width.get();
    patch.sync = sync.get();
    patch.attackRate = rateOf(attack.get());
    patch.decayRate = rateOf(decay.get());
    patch.releaseRate = rateOf(release.get());
    patch.stealRate = Math.max(patch.releaseRate, rateOf(STEAL_SECONDS));
    patch.previousSustain = sustain.previous();
    patch.sustain = sustain.get();
  }

  private double rateOf(double seconds) {
    return 1 / Math.max(1, seconds * sampleRate);
  }

  private LowPass sweptFilter() {
    filter.sweep(
        cutoff.previous() / sampleRate,
        cutoff.get() / sampleRate,
        resonance.previous(),
        resonance.get());
    return filter;
  }

  @Override
  public void keep(Memory memory) {
    voices.keep(memory);
  }
}
