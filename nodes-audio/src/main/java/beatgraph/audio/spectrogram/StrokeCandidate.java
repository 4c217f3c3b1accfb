package beatgraph.audio.spectrogram;

import beatgraph.audio.internal.signal.Decibels;
import beatgraph.core.math.Maths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A candidate stroke through one frame: the power that it would need in each frame around that. */
abstract class StrokeCandidate {
  /** The frames to either side that a candidate looks at. */
  static final int REACH = 500;

  private static final int MOST_LEVELS = 8;
  private static final int FRAMES_A_LEVEL = 6;

  /** The window blurs a sound's edges by about this many frames. */
  static final int BLUR = 2;

  final Residual residual;
  final int origin;
  final int first;
  final int last;

  /** The power that is missing along it, by frame. */
  final double[] power;

  /** A stroke, and how much it would lower the error. */
  record ScoredStroke(Stroke stroke, double gain) {}

  StrokeCandidate(Residual residual, int origin) {
    this.residual = residual;
    this.origin = origin;
    first = Math.max(0, origin - REACH);
    last = Math.min(residual.frames() - 1, origin + REACH);
    power = new double[residual.frames()];
  }

  /** Fixes its shape between two frames, and returns the stroke. */
  abstract Stroke shape(int from, int to, double start, double end, List<Double> levels);

  /** Returns the gain from giving that shape this power in a frame. */
  abstract double gain(int frame, double added);

  /** Scores the stroke that ends on each side where the power has dropped by this many decibels. */
  final @Nullable ScoredStroke attempt(int dropBefore, int dropAfter) {
    int from = edge(-1, dropBefore);
    int to = edge(1, dropAfter);
    double start = rounded(PowerGrid.seconds(Math.max(0, from - 0.5)), 1000);
    double end = rounded(Math.min(residual.seconds, PowerGrid.seconds(to + 0.5)), 1000);
    if (end <= start || power[origin] == 0) {
      return null;
    }
    double[] levels = levels(from, to);
    Stroke stroke = shape(from, to, start, end, Arrays.stream(levels).boxed().toList());
    double gain = 0;
    for (int frame = from; frame <= to; frame++) {
      gain += gain(frame, powerAt(levels, from, to, frame));
    }
    return new ScoredStroke(stroke, gain);
  }

  /** Walks out until the power has dropped, or climbs again as another sound starts. */
  private int edge(int direction, int drop) {
    double floor = power[origin] * Decibels.toAmplitude(-2.0 * drop);
    double least = power[origin];
    int lowest = origin;
    int frame = origin;
    for (int next = origin + direction;
        next >= first && next <= last && power[next] > floor;
        next += direction) {
      if (power[next] > 16 * least) {
        return lowest;
      }
      lowest = power[next] < least ? next : lowest;
      least = power[lowest];
      frame = next;
    }
    return frame;
  }

  /** Samples the power away from the blurred edges, and then corrects the total energy. */
  private double[] levels(int from, int to) {
    double[] levels = new double[Math.min(MOST_LEVELS, 2 + (to - from) / FRAMES_A_LEVEL)];
    int inset = Math.min(BLUR, (to - from) / 3);
    for (int i = 0; i < levels.length; i++) {
      int frame =
          (int)
              Maths.clamp(
                  Math.rint(from + (to - from) * i / (levels.length - 1.0)),
                  from + inset,
                  to - inset);
      levels[i] =
          Decibels.of(
              Math.sqrt(
                  Arrays.stream(power, Math.max(from, frame - 1), Math.min(to, frame + 1) + 1)
                      .average()
                      .orElseThrow()));
    }
    double wanted = Arrays.stream(power, from, to + 1).sum();
    double drawn =
        IntStream.rangeClosed(from, to)
            .mapToDouble(frame -> powerAt(levels, from, to, frame))
            .sum();
    double correction = Decibels.of(Math.sqrt(wanted / drawn));
    return Arrays.stream(levels)
        .map(level -> rounded(Maths.clamp(level + correction, -120, 24), 1))
        .toArray();
  }

  private static double powerAt(double[] levels, int from, int to, int frame) {
    double place = (frame - from + 0.5) / (to - from + 1) * (levels.length - 1);
    return Decibels.toAmplitude(
        2 * Maths.mix(levels[(int) place], levels[(int) place + 1], Maths.fract(place)));
  }

  static double rounded(double value, int parts) {
    return Math.rint(value * parts) / parts + 0.0;
  }

  static Stroke stroke(
      Stroke.Shape shape, List<Stroke.Point> points, List<Double> levels, double tilt) {
    return new Stroke(
        "",
        shape,
        points,
        levels,
        0,
        Stroke.Profile.FLAT,
        1,
        tilt,
        Stroke.ATTACK,
        Stroke.RELEASE,
        false,
        0);
  }
}
