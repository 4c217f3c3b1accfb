package beatgraph.audio.internal.effect;

import beatgraph.audio.internal.mix.GainRamp;
import beatgraph.audio.internal.signal.Decibels;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import java.util.Arrays;

/**
 * Looks one block ahead. The gain ramps across a block between two values that are both low enough
 * for its peak, so no sample passes the ceiling.
 */
public final class Limiter extends SoundEffect {
  /** Longer than half a cycle of the deepest bass, whose shape would otherwise move the gain. */
  private static final double HOLD_SECONDS = 0.025;

  /** A peak that comes this near to the one that set the gain renews the hold. */
  private static final double NEAR = 1.01;

  private final NumberIn ceiling =
      number("ceiling", -1)
          .unit("dB")
          .range(-60, 0)
          .usually(-12, 0)
          .help("The level that no sample passes.");
  private final NumberIn boost =
      number("boost", 0)
          .unit("dB")
          .range(-60, 60)
          .usually(0, 18)
          .ramped()
          .help("A gain before the limit.");
  private final NumberIn release =
      number("release", 0.1)
          .unit("s")
          .atLeast(0.001)
          .usually(0.01, 1)
          .help("The time constant with which the gain recovers.");

  private final float[] waitingLeft = new float[Block.FRAMES];
  private final float[] waitingRight = new float[Block.FRAMES];
  private double sampleRate;
  private double waitingPeak;
  private double gain;
  private int hold;

  @Override
  public void prepare(Setup setup) {
    sampleRate = setup.sampleRate();
  }

  @Override
  public void start() {
    Arrays.fill(waitingLeft, 0);
    Arrays.fill(waitingRight, 0);
    waitingPeak = 0;
    gain = 1;
    hold = 0;
  }

  @Override
  public void render(Block block) {
    double boostFrom = Decibels.toAmplitude(boost.previous());
    double boostTo = Decibels.toAmplitude(boost.get());
    double top = Decibels.toAmplitude(ceiling.get());
    double peak = peak(in, 0, Block.FRAMES) * Math.max(boostFrom, boostTo);
    double allowed = top / Math.max(top, Math.max(peak, waitingPeak));
    hold =
        allowed < 1 && allowed < gain * NEAR
            ? (int) (HOLD_SECONDS * sampleRate)
            : Math.max(0, hold - Block.FRAMES);
    double keeps = hold > 0 ? 1 : StrictMath.exp(-Block.FRAMES / (release.get() * sampleRate));
    double next = Math.min(allowed, Maths.mix(1, gain, keeps));
    emit(waitingLeft, next, top, out.left());
    emit(waitingRight, next, top, out.right());
    System.arraycopy(in.left(), 0, waitingLeft, 0, Block.FRAMES);
    System.arraycopy(in.right(), 0, waitingRight, 0, Block.FRAMES);
    GainRamp.scale(waitingLeft, boostFrom, boostTo);
    GainRamp.scale(waitingRight, boostFrom, boostTo);
    waitingPeak = peak;
    gain = next;
  }

  /** The clamp is for rounding, and for a ceiling that has just come down. */
  private void emit(float[] waiting, double nextGain, double top, float[] samples) {
    float most = (float) top > top ? Math.nextDown((float) top) : (float) top;
    for (int i = 0; i < Block.FRAMES; i++) {
      samples[i] =
          (float)
              Maths.clamp(
                  waiting[i] * Maths.mix(gain, nextGain, GainRamp.progress(i)), -most, most);
    }
  }

  @Override
  public void keep(Memory memory) {
    memory.keep(waitingLeft);
    memory.keep(waitingRight);
    waitingPeak = memory.keep(waitingPeak);
    gain = memory.keep(gain);
    hold = memory.keep(hold);
  }
}
