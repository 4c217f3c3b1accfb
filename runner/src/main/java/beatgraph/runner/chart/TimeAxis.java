package beatgraph.runner.chart;

import beatgraph.core.graph.Limits;
import beatgraph.core.math.Maths;
import beatgraph.core.run.Clip;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A time axis that holds every clip, with marks at round times. */
record TimeAxis(double length, double step) {
  private static final double[] STEPS = {
    0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600,
    1800, 3600, 7200, 14_400
  };

  static TimeAxis of(List<Clip> clips, int mostMarks) {
    double length = STEPS[0];
    for (Clip clip : clips) {
      double cut = clip.sequence().end();
      length = Math.max(Math.max(length, clip.start()), clip.end());
      length = Math.max(length, cut <= Limits.SECONDS ? cut : 0);
    }
    double least = length / mostMarks;
    return new TimeAxis(
        length, Arrays.stream(STEPS).filter(s -> s >= least).findFirst().orElse(length));
  }

  /** Returns where a time lies, from 0 to 1. */
  double place(double seconds) {
    return Maths.clamp(seconds / length, 0, 1);
  }

  double[] marks() {
    return IntStream.rangeClosed(0, (int) Maths.wholeCycles(length / step))
        .mapToDouble(i -> i * step)
        .toArray();
  }
}
