package beatgraph.audio.internal.synth;

import beatgraph.audio.internal.mix.GainRamp;
import beatgraph.core.math.Maths;
import beatgraph.core.node.AudioOut;
import beatgraph.core.node.Block;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import beatgraph.core.node.Sound;

/** One band-limited oscillator, on both channels. */
public final class Osc extends Node implements Sound {
  private final ChoiceIn<WaveShape> wave = choice("wave", WaveShape.SINE).help("The shape.");
  private final NumberIn frequency =
      number("frequency", 440)
          .unit("Hz")
          .atLeast(0)
          .usually(20, 5000)
          .ramped()
          .help("The pitch. From half the sample rate up, a tone is silent.");
  private final NumberIn width =
      number("width", 0.25).range(0, 1).help("The part of its cycle that a pulse is high.");
  private final NumberIn gain = number("gain", 1).usually(0, 1).ramped().help("The peak level.");
  private final AudioOut out = audioOut("out").help("The sound.");

  private final Oscillator oscillator = new Oscillator();
  private final VoiceLanes lanes = new VoiceLanes(1);
  private boolean isRunning;
  private double sampleRate;
  private long seed;

  @Override
  public void prepare(Setup setup) {
    sampleRate = setup.sampleRate();
    seed = setup.seed();
    lanes.level[0] = 1;
  }

  @Override
  public void start() {
    lanes.clear(0);
    isRunning = false;
  }

  @Override
  public void render(Block block) {
    double step = Math.min(frequency.get() / sampleRate, Oscillator.NYQUIST);
    if (!isRunning) {
      oscillator.start(lanes, 0, 0, 0, wave.get(), step, 1, seed);
      isRunning = true;
    }
    oscillator.render(lanes, 0, 0, wave.get(), step, 1, width.get());
    SynthVoiceRenderer.run(lanes, 1, null);
    float[] left = out.left();
    for (int i = 0; i < Block.FRAMES; i++) {
      // Rounding alone must not make a full-scale wave count as clipped.
      left[i] = (float) Maths.clamp(lanes.rows[i][0], -1, 1);
    }
    lanes.advance(1);
    GainRamp.scale(
        left,
        isAudible(frequency.previous()) ? gain.previous() : 0,
        isAudible(frequency.get()) ? gain.get() : 0);
    System.arraycopy(left, 0, out.right(), 0, Block.FRAMES);
  }

  private boolean isAudible(double hertz) {
    return hertz / sampleRate < Oscillator.NYQUIST || wave.get() == WaveShape.NOISE;
  }

  @Override
  public void keep(Memory memory) {
    isRunning = memory.keep(isRunning);
    oscillator.keep(memory);
    lanes.keep(memory);
  }
}
