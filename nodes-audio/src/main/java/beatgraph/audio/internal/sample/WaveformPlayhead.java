package beatgraph.audio.internal.sample;

import beatgraph.audio.file.Waveform;
import beatgraph.core.math.Maths;
import java.util.Arrays;

/** Reads a waveform at any speed through a windowed sinc, which widens so that nothing aliases. */
record WaveformPlayhead(Waveform waveform) implements Playhead {
  private static final int HALF_TAPS = 16;
  private static final int STEPS = 512;

  /** Past three octaves up, the sinc widens no more. */
  private static final double WIDEST = 8;

  private static final float[] SINC = new float[HALF_TAPS * STEPS + 2];

  static {
    SINC[0] = 1;
    for (int i = 1; i < HALF_TAPS * STEPS; i++) {
      double x = (double) i / STEPS;
      double turns = x / (2 * HALF_TAPS);
      double blackmanHarris =
          0.35875
              + 0.48829 * Maths.cosTurns(turns)
              + 0.14128 * Maths.cosTurns(2 * turns)
              + 0.01168 * Maths.cosTurns(3 * turns);
      SINC[i] = (float) (blackmanHarris * Maths.sinTurns(x / 2) / (Math.PI * x));
    }
  }

  @Override
  public boolean play(
      float[] left, float[] right, int from, int until, double position, double speed) {
    if (speed == 1 && position == Math.rint(position)) {
      int first = (int) Math.min(position, waveform.frames());
      int count = Math.min(until - from, waveform.frames() - first);
      System.arraycopy(waveform.left(), first, left, from, count);
      System.arraycopy(waveform.right(), first, right, from, count);
      Arrays.fill(left, from + count, until, 0);
      Arrays.fill(right, from + count, until, 0);
      return first + count < waveform.frames();
    }
    double width = Maths.clamp(speed, 1, WIDEST);
    for (int i = from; i < until; i++) {
      interpolate(position + (i - from) * speed, width, left, right, i);
    }
    return position + (until - from) * speed < waveform.frames() + HALF_TAPS * width;
  }

  private void interpolate(double position, double width, float[] left, float[] right, int offset) {
    float[] fromLeft = waveform.left();
    float[] fromRight = waveform.right();
    int first = Math.max(0, (int) Math.ceil(position - HALF_TAPS * width));
    int last = Math.min(fromLeft.length - 1, (int) (position + HALF_TAPS * width));
    double stride = STEPS / width;
    double distance = (first - position) * stride;
    float sumLeft = 0;
    float sumRight = 0;
    for (int tap = first; tap <= last; tap++) {
      double place = Math.abs(distance);
      int before = (int) place;
      float weight = SINC[before] + (SINC[before + 1] - SINC[before]) * (float) (place - before);
      sumLeft += weight * fromLeft[tap];
      sumRight += weight * fromRight[tap];
      distance += stride;
    }
    left[offset] = (float) (sumLeft / width);
    right[offset] = (float) (sumRight / width);
  }
}
