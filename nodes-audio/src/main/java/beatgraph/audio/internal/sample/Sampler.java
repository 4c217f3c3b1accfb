package beatgraph.audio.internal.sample;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.internal.voice.Instrument;
import beatgraph.audio.internal.voice.Voice;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Problem;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TimeIn;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Plays a file's sound once, or at each note. */
abstract class Sampler extends Instrument {
  private static final double MIDDLE_C = 60;
  private static final Playhead SILENCE = new WaveformPlayhead(new Waveform(48_000, new float[0]));

  final FileIn file;

  private final TimeIn start;
  private final NumberIn transpose;
  private final NumberIn release;
  private final Declicker leftDeclicker = new Declicker();
  private final Declicker rightDeclicker = new Declicker();
  private Supplier<Playhead> playheads = () -> SILENCE;
  private Playhead once = SILENCE;
  private long fingerprint;

  /** What the last block played: the sound's fingerprint, and where it started. */
  private long playedSound;

  private long playedStart;

  Sampler(String help) {
    super(1);
    file = file("file").required().help(help);
    start =
        time("start", "0s")
            .help("When it plays, if it has no notes. Before 0 skips its beginning.");
    transpose =
        number("transpose", 0)
            .unit("semitones")
            .range(-96, 96)
            .usually(-24, 24)
            .help("Is added to each note's pitch, also while it sounds. C4 is the sound's own.");
    release =
        numberOrOff("release")
            .unit("s")
            .atLeast(0)
            .usually(0, 2)
            .help("The time to fall silent once a note ends. Without it, the sound plays out.");
  }

  /** Reads the file, and calls one of the {@code use} methods unless that fails. */
  abstract void load(Setup setup);

  final void use(Supplier<Playhead> factory, long soundFingerprint) {
    playheads = factory;
    fingerprint = soundFingerprint;
  }

  final void use(SoundCache cache, Setup setup) {
    Path path = file.path().orElseThrow();
    try {
      SoundCache.LoadedSound loaded = cache.at(setup.sampleRate());
      loaded
          .warnings()
          .forEach(
              warning ->
                  setup.report(Problem.warning(setup.position(file), path + ": " + warning)));
      Playhead playhead = new WaveformPlayhead(loaded.waveform());
      use(() -> playhead, loaded.fingerprint());
    } catch (IOException failure) {
      setup.error(file, "cannot read " + path + ": " + Messages.cause(failure));
    }
  }

  @Override
  public final void prepare(Setup setup) {
    if (notes.isSet() && start.isSet()) {
      setup.error(start, "it plays from a start or at its notes; leave one out");
    }
    for (NumberIn input : List.of(transpose, release)) {
      if (input.isSet() && !notes.isSet()) {
        setup.error(input, "this acts on notes, and there are none");
      }
    }
    load(setup);
    once = playheads.get();
    super.prepare(setup);
  }

  @Override
  protected final Voice newVoice() {
    return new SamplerVoice(notes.isSet() ? playheads.get() : SILENCE);
  }

  @Override
  public final void start() {
    super.start();
    once.rewind();
    leftDeclicker.clear();
    rightDeclicker.clear();
    playedSound = fingerprint;
    playedStart = startFrame();
  }

  private long startFrame() {
    return Math.round(
        Maths.clamp(start.seconds(), -2.0 * Limits.SECONDS, 2.0 * Limits.SECONDS) * sampleRate);
  }

  @Override
  protected void play(Block block) {
    long first = startFrame();
    if (notes.isSet()) {
      super.play(block);
    } else {
      int from = (int) Maths.clamp((double) (first - block.start()), 0, Block.FRAMES);
      Arrays.fill(out.left(), 0, from, 0);
      Arrays.fill(out.right(), 0, from, 0);
      if (from < Block.FRAMES) {
        once.play(
            out.left(),
            out.right(),
            from,
            Block.FRAMES,
            (double) (block.start() + from - first),
            1);
      }
    }
    boolean hasJumped = playedSound != fingerprint || playedStart != first;
    leftDeclicker.process(out.left(), hasJumped);
    rightDeclicker.process(out.right(), hasJumped);
    playedSound = fingerprint;
    playedStart = first;
  }

  @Override
  public final void keep(Memory memory) {
    super.keep(memory);
    once.keep(memory);
    leftDeclicker.keep(memory);
    rightDeclicker.keep(memory);
    playedSound = memory.keep(playedSound);
    playedStart = memory.keep(playedStart);
  }

  private final class SamplerVoice extends Voice {
    private final Playhead playhead;
    private double position;
    private double rest;

    SamplerVoice(Playhead playhead) {
      this.playhead = playhead;
    }

    @Override
    protected void start(long number) {
      playhead.rewind();
      position = 0;
      rest = 1;
    }

    @Override
    protected boolean render(float[] left, float[] right, int from, int until) {
      double speed = Maths.exp2(Maths.clamp(pitch() + transpose.get() - MIDDLE_C, -120, 120) / 12);
      boolean goesOn = playhead.play(left, right, from, until, position, speed);
      position += (until - from) * speed;
      if (!isHeld() && release.isSet()) {
        double fall = 1 / Math.max(1, release.get() * sampleRate);
        for (int i = from; i < until; i++) {
          rest = Math.max(0, rest - fall);
          left[i] *= (float) (rest * rest * rest);
          right[i] *= (float) (rest * rest * rest);
        }
      }
      return goesOn && rest > 0;
    }

    @Override
    protected void keep(Memory memory) {
      playhead.keep(memory);
      position = memory.keep(position);
      rest = memory.keep(rest);
    }
  }
}
