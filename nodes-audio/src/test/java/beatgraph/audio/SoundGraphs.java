package beatgraph.audio;

import beatgraph.test.GraphTester;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Graphs written with single quotes, and measurements of their sound. */
public final class SoundGraphs {
  public static final int RATE = 48_000;

  private SoundGraphs() {}

  /** Returns a tester for these members of a graph's {@code nodes}. */
  public static GraphTester of(String nodes) {
    return in(Path.of(""), nodes);
  }

  public static GraphTester in(Path folder, String nodes) {
    return GraphTester.of("{\"nodes\": {" + nodes.replace('\'', '"') + "}}", folder);
  }

  public static double decibels(double ratio) {
    return 20 * Math.log10(ratio);
  }

  /** Returns the frequency of a plain tone, from its first and last rise through zero. */
  public static double hertz(float[] samples) {
    double[] rises =
        IntStream.range(1, samples.length)
            .filter(i -> samples[i - 1] < 0 && samples[i] >= 0)
            .mapToDouble(i -> i - (double) samples[i] / (samples[i] - samples[i - 1]))
            .toArray();
    return RATE * (rises.length - 1) / (rises[rises.length - 1] - rises[0]);
  }

  /** Returns the greatest second difference, which a click makes large. */
  public static double roughness(float[] samples) {
    return IntStream.range(2, samples.length)
        .mapToDouble(i -> Math.abs(samples[i] - 2 * samples[i - 1] + samples[i - 2]))
        .max()
        .orElseThrow();
  }
}
