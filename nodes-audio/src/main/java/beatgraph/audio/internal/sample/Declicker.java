package beatgraph.audio.internal.sample;

import beatgraph.core.math.Maths;
import beatgraph.core.node.Block;
import beatgraph.core.node.Memory;
import java.util.Arrays;

/**
 * Hides a discontinuity in one channel. The old sound's file may be gone, so that sound is
 * extrapolated by linear prediction, and crossfaded into the new one.
 */
final class Declicker {
  private static final int PAST = 8 * Block.FRAMES;
  private static final int FADE = 4 * Block.FRAMES;
  private static final int ORDER = 24;

  private final float[] past = new float[PAST];
  private final double[] continued = new double[PAST + FADE];
  private final double[] forward = new double[PAST];
  private final double[] backward = new double[PAST];
  private final double[] weights = new double[ORDER + 1];
  private int oldest;
  private int faded = FADE;

  void clear() {
    Arrays.fill(past, 0);
    oldest = 0;
    faded = FADE;
  }

  /** Processes a block in place. It may not follow on from the last. */
  void process(float[] samples, boolean hasJumped) {
    if (hasJumped && faded == FADE) {
      predict();
      faded = 0;
    }
    for (int i = 0; i < Block.FRAMES && faded < FADE; i++, faded++) {
      samples[i] =
          (float)
              Maths.mix(
                  continued[PAST + faded],
                  samples[i],
                  0.5 - 0.5 * Maths.cosTurns(0.5 * faded / FADE));
    }
    System.arraycopy(samples, 0, past, oldest, Block.FRAMES);
    oldest = (oldest + Block.FRAMES) % PAST;
  }

  private void predict() {
    for (int i = 0; i < PAST; i++) {
      continued[i] = past[(oldest + i) % PAST];
    }
    System.arraycopy(continued, 0, forward, 0, PAST);
    System.arraycopy(continued, 0, backward, 0, PAST);
    Arrays.fill(weights, 0);
    weights[0] = 1;
    for (int order = 1; order <= ORDER; order++) {
      addStage(order);
    }
    for (int i = PAST; i < continued.length; i++) {
      double sum = 0;
      for (int lag = 1; lag <= ORDER; lag++) {
        sum -= weights[lag] * continued[i - lag];
      }
      continued[i] = sum;
    }
  }

  /** A step of Burg's method, whose predictor is always stable. */
  private void addStage(int order) {
    double cross = 0;
    double power = 1e-12;
    for (int i = order; i < PAST; i++) {
      cross += forward[i] * backward[i - 1];
      power += forward[i] * forward[i] + backward[i - 1] * backward[i - 1];
    }
    double reflection = -2 * cross / power;
    for (int i = PAST - 1; i >= order; i--) {
      backward[i] = backward[i - 1] + reflection * forward[i];
      forward[i] += reflection * backward[i - 1];
    }
    for (int lag = 0; lag <= order / 2; lag++) {
      double near = weights[lag];
      double far = weights[order - lag];
      weights[lag] = near + reflection * far;
      weights[order - lag] = far + reflection * near;
    }
  }

  void keep(Memory memory) {
    memory.keep(past);
    memory.keep(continued);
    oldest = memory.keep(oldest);
    faded = memory.keep(faded);
  }
}
