package beatgraph.audio.internal.voice;

import beatgraph.audio.internal.mix.GainRamp;
import beatgraph.audio.internal.mix.PanLaw;
import beatgraph.core.graph.Limits;
import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NotesIn;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.Sound;

/** A node that plays each note with a {@link Voice}, and has a gain and a pan. */
public abstract class Instrument extends Node implements Sound {
  protected final NotesIn notes = notes("notes").help("The notes to play.");
  protected final AudioOut out = audioOut("out").help("The sound.");
  protected double sampleRate;
  protected long seed;

  private final NumberIn gain;
  private final NumberIn pan;
  private final NumberIn voices;
  private VoiceAllocator allocator = VoiceAllocator.NONE;

  protected Instrument(double usualGain) {
    gain = number("gain", usualGain).usually(0, 1).ramped().help("The level at full velocity.");
    pan =
        number("pan", 0).range(-1, 1).ramped().help("Moves the sound from left, -1, to right, 1.");
    voices =
        number("voices", 32)
            .whole()
            .range(1, Limits.VOICES)
            .setting()
            .help("The maximum number of notes at once. A further note steals the oldest voice.");
  }

  protected abstract Voice newVoice();

  @Override
  public void prepare(Setup setup) {
    sampleRate = setup.sampleRate();
    seed = setup.seed();
    allocator = new VoiceAllocator((int) voices.get(), this::newVoice);
  }

  @Override
  public void start() {
    allocator.clear();
  }

  @Override
  public final void render(Block block) {
    play(block);
    GainRamp.scale(
        out.left(),
        gain.previous() * PanLaw.left(pan.previous()),
        gain.get() * PanLaw.left(pan.get()));
    GainRamp.scale(
        out.right(),
        gain.previous() * PanLaw.right(pan.previous()),
        gain.get() * PanLaw.right(pan.get()));
  }

  /** Fills the output, before its gain and pan. */
  protected void play(Block block) {
    allocator.render(notes, out.left(), out.right());
  }

  @Override
  public void keep(Memory memory) {
    allocator.keep(memory);
  }
}
