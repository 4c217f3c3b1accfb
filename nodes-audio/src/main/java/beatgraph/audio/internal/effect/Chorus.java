package beatgraph.audio.internal.effect;

import beatgraph.audio.internal.mix.GainRamp;
import beatgraph.audio.internal.signal.DelayLine;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;

/**
 * Adds a copy on each side whose delay is modulated by a sine, the right 90 degrees behind the
 * left.
 */
public final class Chorus extends SoundEffect {
  private static final double LONGEST = 0.05;

  private final NumberIn rate =
      number("rate", 0.6)
          .unit("Hz")
          .range(0, 20)
          .usually(0.05, 5)
          .help("How often the delay swings.");
  private final NumberIn depth =
      number("depth", 0.003)
          .unit("s")
          .range(0, LONGEST)
          .usually(0, 0.01)
          .ramped()
          .help("How far the delay swings either way.");
  private final NumberIn delay =
      number("delay", 0.015)
          .unit("s")
          .range(0, LONGEST)
          .ramped()
          .help("The mean delay. A few milliseconds make a flanger.");
  private final NumberIn dry = dryLevel();
  private final NumberIn wet = wetLevel(0.7);

  private DelayLine left = new DelayLine(0);
  private DelayLine right = new DelayLine(0);
  private double sampleRate;
  private double phase;

  @Override
  public void prepare(Setup setup) {
    sampleRate = setup.sampleRate();
    left = new DelayLine((int) (2 * LONGEST * sampleRate) + 1);
    right = new DelayLine((int) (2 * LONGEST * sampleRate) + 1);
  }

  @Override
  public void start() {
    left.clear();
    right.clear();
    phase = 0;
  }

  @Override
  public void render(Block block) {
    modulate(in.left(), left, phase, out.left());
    modulate(in.right(), right, phase - 0.25, out.right());
    phase = Maths.fract(phase + Block.FRAMES * rate.get() / sampleRate);
    blend(dry, wet);
  }

  private void modulate(float[] samples, DelayLine line, double turns, float[] copy) {
    double from = delay.previous() + depth.previous() * Maths.sinTurns(turns);
    double to =
        delay.get() + depth.get() * Maths.sinTurns(turns + Block.FRAMES * rate.get() / sampleRate);
    for (int i = 0; i < Block.FRAMES; i++) {
      copy[i] =
          line.between(
              Math.max(DelayLine.SHORTEST, Maths.mix(from, to, GainRamp.progress(i)) * sampleRate));
      line.write(samples[i]);
    }
  }

  @Override
  public void keep(Memory memory) {
    left.keep(memory);
    right.keep(memory);
    phase = memory.keep(phase);
  }
}
