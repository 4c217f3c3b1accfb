package beatgraph.gfx.internal.audio;

import beatgraph.core.node.HeardIn;
import java.util.function.DoubleSupplier;

/** The most recently played samples, oldest first. */
public final class RecentSamples {
  public final float[] left;
  public final float[] right;
  public final float[] mono;

  private final HeardIn sound;
  private final DoubleSupplier seconds;
  private double updatedAt = Double.NaN;

  public RecentSamples(HeardIn sound, DoubleSupplier seconds, int samples) {
    this.sound = sound;
    this.seconds = seconds;
    left = new float[samples];
    right = new float[samples];
    mono = new float[samples];
  }

  /** Copies in the latest samples. Returns false if no time has passed. */
  public boolean update() {
    if (seconds.getAsDouble() == updatedAt) {
      return false;
    }
    updatedAt = seconds.getAsDouble();
    sound.copy(left, right);
    for (int i = 0; i < mono.length; i++) {
      mono[i] = (left[i] + right[i]) / 2;
    }
    return true;
  }
}
