package beatgraph.audio.internal.sample;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.internal.voice.Instrument;
import beatgraph.audio.internal.voice.Part;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Problem;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.TimeIn;
import beatgraph.core.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Plays a file's sound once, or at each note. */
abstract class Sampler extends Instrument {
  private static final double MIDDLE_C = 60;
  private static final Reel SILENCE = new WaveformReel(new Waveform(48_000, new float[0]));

  final FileIn file;

  private final TimeIn start;
  private final NumberIn transpose;
  private final NumberIn release;
  private final Splice leftSplice = new Splice();
  private final Splice rightSplice = new Splice();
  private Supplier<Reel> reels = () -> SILENCE;
  private Reel once = SILENCE;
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

  final void use(Supplier<Reel> factory, long soundFingerprint) {
    reels = factory;
    fingerprint = soundFingerprint;
  }

  final void use(Rendition rendition, Setup setup) {
    Path path = file.path().orElseThrow();
    try {
      Rendition.Take take = rendition.at(setup.sampleRate());
      take.warnings()
          .forEach(
              warning ->
                  setup.report(Problem.warning(setup.position(file), path + ": " + warning)));
      Reel reel = new WaveformReel(take.waveform());
      use(() -> reel, take.fingerprint());
    } catch (IOException failure) {
      setup.error(file, "cannot read " + path + ": " + Words.cause(failure));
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
    once = reels.get();
    super.prepare(setup);
  }

  @Override
  protected final Part newPart() {
    return new Note(notes.isSet() ? reels.get() : SILENCE);
  }

  @Override
  public final void start() {
    super.start();
    once.rewind();
    leftSplice.clear();
    rightSplice.clear();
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
    leftSplice.pass(out.left(), hasJumped);
    rightSplice.pass(out.right(), hasJumped);
    playedSound = fingerprint;
    playedStart = first;
  }

  @Override
  public final void keep(Memory memory) {
    super.keep(memory);
    once.keep(memory);
    leftSplice.keep(memory);
    rightSplice.keep(memory);
    playedSound = memory.keep(playedSound);
    playedStart = memory.keep(playedStart);
  }

  private final class Note extends Part {
    private final Reel reel;
    private double position;
    private double rest;

    Note(Reel reel) {
      this.reel = reel;
    }

    @Override
    protected void start(long number) {
      reel.rewind();
      position = 0;
      rest = 1;
    }

    @Override
    protected boolean render(float[] left, float[] right, int from, int until) {
      double speed = Maths.exp2(Maths.clamp(pitch() + transpose.get() - MIDDLE_C, -120, 120) / 12);
      boolean goesOn = reel.play(left, right, from, until, position, speed);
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
      reel.keep(memory);
      position = memory.keep(position);
      rest = memory.keep(rest);
    }
  }
}
