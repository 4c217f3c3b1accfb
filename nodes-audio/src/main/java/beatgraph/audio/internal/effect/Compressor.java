package beatgraph.audio.internal.effect;

import beatgraph.audio.internal.signal.Decibels;
import beatgraph.core.math.Maths;
import beatgraph.core.node.AudioIn;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;

/** A feed-forward peak compressor that works in decibels, with one gain for both channels. */
public final class Compressor extends SoundEffect {
  /** The samples between updates of the gain, which ramps in between. */
  private static final int STRIDE = 8;

  private final AudioIn sidechain =
      audio("sidechain").help("The audio to listen to in place of the input.");
  private final NumberIn threshold =
      number("threshold", -18)
          .unit("dB")
          .range(-100, 24)
          .usually(-60, 0)
          .help("The level above which it acts.");
  private final NumberIn ratio =
      number("ratio", 4)
          .atLeast(1)
          .usually(1, 20)
          .help(
              "The compression ratio: above the threshold, this many decibels of input give one decibel of output.");
  private final NumberIn knee =
      number("knee", 6)
          .unit("dB")
          .range(0, 48)
          .help("The range round the threshold over which the ratio sets in.");
  private final NumberIn attack =
      number("attack", 0.005)
          .unit("s")
          .atLeast(0)
          .usually(0, 0.1)
          .help("The time constant of turning down.");
  private final NumberIn release =
      number("release", 0.12)
          .unit("s")
          .atLeast(0)
          .usually(0.01, 1)
          .help("The time constant with which the gain recovers.");
  private final NumberIn makeup =
      number("makeup", 0).unit("dB").range(-60, 60).usually(0, 24).help("A gain afterwards.");

  private double sampleRate;
  private double held;
  private double reduction;
  private double gain;

  @Override
  public void prepare(Setup setup) {
    sampleRate = setup.sampleRate();
  }

  @Override
  public void start() {
    held = 0;
    reduction = 0;
    gain = Decibels.toAmplitude(makeup.get());
  }

  @Override
  public void render(Block block) {
    double attackKeeps = StrictMath.exp(-STRIDE / Math.max(1e-3, attack.get() * sampleRate));
    double releaseKeeps = StrictMath.exp(-STRIDE / Math.max(1e-3, release.get() * sampleRate));
    passThrough();
    for (int from = 0; from < Block.FRAMES; from += STRIDE) {
      double wanted =
          reductionAt(Decibels.of(peak(sidechain.isSet() ? sidechain : in, from, from + STRIDE)));
      held = Maths.flushTiny(Math.max(wanted, Maths.mix(wanted, held, releaseKeeps)));
      reduction = Maths.flushTiny(Maths.mix(held, reduction, attackKeeps));
      double next = Decibels.toAmplitude(makeup.get() - reduction);
      for (int i = 0; i < STRIDE; i++) {
        float now = (float) Maths.mix(gain, next, (i + 1.0) / STRIDE);
        out.left()[from + i] *= now;
        out.right()[from + i] *= now;
      }
      gain = next;
    }
  }

  private double reductionAt(double level) {
    double over = level - threshold.get();
    double half = knee.get() / 2;
    double excess =
        over <= -half ? 0 : over >= half ? over : (over + half) * (over + half) / (4 * half);
    return excess * (1 - 1 / ratio.get());
  }

  @Override
  public void keep(Memory memory) {
    held = memory.keep(held);
    reduction = memory.keep(reduction);
    gain = memory.keep(gain);
  }
}
