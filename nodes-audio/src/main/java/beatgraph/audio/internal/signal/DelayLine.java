package beatgraph.audio.internal.signal;

import beatgraph.core.node.Memory;
import java.util.Arrays;

/** The last samples of one channel. */
public final class DelayLine {
  /** The least delay that has a sample on either side of it to interpolate with. */
  public static final int SHORTEST = 2;

  private static final float INAUDIBLE = 1e-15f;

  private final float[] samples;
  private int next;

  /** Has room for delays of up to this many samples. */
  public DelayLine(int longest) {
    samples = new float[longest + 3];
  }

  public void clear() {
    Arrays.fill(samples, 0);
    next = 0;
  }

  /** Adds a sample, as 0 if it is about to turn denormal. */
  public void write(float sample) {
    samples[next] = Math.abs(sample) < INAUDIBLE ? 0 : sample;
    next = next + 1 == samples.length ? 0 : next + 1;
  }

  /** Returns the sample from this many writes ago; 1 is the latest. */
  public float back(int delay) {
    int at = next - delay;
    return samples[at < 0 ? at + samples.length : at];
  }

  /** Reads at a fractional delay by cubic Lagrange interpolation, which amplifies no frequency. */
  public float between(double delay) {
    int whole = (int) delay;
    float x = (float) (delay - whole);
    float b = back(whole);
    if (x == 0) {
      return b;
    }
    float a = back(whole - 1);
    float c = back(whole + 1);
    float d = back(whole + 2);
    return (x - 1) * (x - 2) * (b * (x + 1) / 2 - a * x / 6)
        + x * (x + 1) * (d * (x - 1) / 6 - c * (x - 2) / 2);
  }

  public void keep(Memory memory) {
    memory.keep(samples);
    next = memory.keep(next);
  }
}
