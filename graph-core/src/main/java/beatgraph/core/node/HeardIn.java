package beatgraph.core.node;

import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.SoundHistory;
import java.util.Arrays;

/**
 * The sound that has just been heard: the whole blocks before now, never the look-ahead. Before the
 * demo's start, and if unwired, it is silence.
 */
public final class HeardIn extends Input<HeardIn> {
  /** How far back, in seconds, a node can listen. */
  public static final double REACH = 0.2;

  HeardIn(InputBinding binding) {
    super(binding);
  }

  /** Returns the greatest magnitude in either channel over the last seconds. */
  public double peak(double seconds) {
    return binding.first.object instanceof SoundHistory history
        ? history.peak(binding.owner.clock, seconds)
        : 0;
  }

  /** Returns the root mean square of both channels over the last seconds. */
  public double rms(double seconds) {
    return binding.first.object instanceof SoundHistory history
        ? history.rms(binding.owner.clock, seconds)
        : 0;
  }

  /** Fills two arrays of one length with the latest samples, the oldest first. */
  public void copy(float[] left, float[] right) {
    if (binding.first.object instanceof SoundHistory history) {
      history.copy(binding.owner.clock, left, right);
    } else {
      Arrays.fill(left, 0);
      Arrays.fill(right, 0);
    }
  }
}
