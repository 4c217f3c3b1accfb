package beatgraph.audio.internal.effect;

import beatgraph.audio.internal.mix.GainRamp;
import beatgraph.audio.internal.signal.Decibels;
import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.ChoiceIn;
import beatgraph.core.node.Memory;
import beatgraph.core.node.NumberIn;
import java.util.Arrays;

/**
 * A waveshaper with antiderivative anti-aliasing: it outputs the curve's mean between one sample
 * and the next, which removes much of the aliasing.
 */
public final class Drive extends SoundEffect {
  private static final double TOO_CLOSE = 1e-6;

  private final NumberIn amount =
      number("amount", 12).unit("dB").range(0, 60).ramped().help("The gain before the curve.");
  private final ChoiceIn<DriveCurve> shape =
      choice("shape", DriveCurve.SOFT).help("Soft is x / sqrt(1 + x * x); hard clips at 1.");
  private final NumberIn gain =
      number("gain", 0.5)
          .usually(0, 1)
          .ramped()
          .help("The gain after it, and so the highest peak.");

  private final double[] last = new double[2];

  private enum DriveCurve {
    SOFT,
    HARD
  }

  @Override
  public void start() {
    Arrays.fill(last, 0);
  }

  @Override
  public void render(Block block) {
    passThrough();
    saturate(out.left(), 0);
    saturate(out.right(), 1);
  }

  private void saturate(float[] samples, int side) {
    GainRamp.scale(
        samples, Decibels.toAmplitude(amount.previous()), Decibels.toAmplitude(amount.get()));
    boolean isSoft = shape.get() == DriveCurve.SOFT;
    double before = last[side];
    for (int i = 0; i < Block.FRAMES; i++) {
      double x = samples[i];
      samples[i] = (float) (isSoft ? softMean(before, x) : hardMean(before, x));
      before = x;
    }
    last[side] = before;
    GainRamp.scale(samples, gain.previous(), gain.get());
  }

  private static double softMean(double a, double b) {
    return (a + b) / (Math.sqrt(1 + a * a) + Math.sqrt(1 + b * b));
  }

  private static double hardMean(double a, double b) {
    return Math.abs(b - a) < TOO_CLOSE
        ? Maths.clamp(b, -1, 1)
        : (hardArea(b) - hardArea(a)) / (b - a);
  }

  private static double hardArea(double x) {
    return Math.abs(x) < 1 ? x * x / 2 : Math.abs(x) - 0.5;
  }

  @Override
  public void keep(Memory memory) {
    memory.keep(last);
  }
}
