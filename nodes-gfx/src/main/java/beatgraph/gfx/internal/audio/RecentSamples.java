package beatgraph.gfx.internal.audio;

import beatgraph.core.node.HeardIn;
import java.util.function.DoubleSupplier;

/** The latest samples heard, the oldest first. */
public final class RecentSamples {
  public final float[] left;
  public final float[] right;
  public final float[] mono;

  private final HeardIn sound;
  private final DoubleSupplier seconds;
  private double heardAt = Double.NaN;

  public RecentSamples(HeardIn sound, DoubleSupplier seconds, int samples) {
    this.sound = sound;
    this.seconds = seconds;
    left = new float[samples];
    right = new float[samples];
    mono = new float[samples];
  }

  /** Takes in the samples, and returns false if no time has passed. */
  public boolean listen() {
    if (seconds.getAsDouble() == heardAt) {
      return false;
    }
    heardAt = seconds.getAsDouble();
    sound.copy(left, right);
    for (int i = 0; i < mono.length; i++) {
      mono[i] = (left[i] + right[i]) / 2;
    }
    return true;
  }
}
