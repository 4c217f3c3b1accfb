package beatgraph.bench.measure;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** A cost in each round. */
public final class RoundResults {
  private final double[] values;

  RoundResults(double... values) {
    this.values = values;
  }

  /** Returns the sum of two costs, round by round. */
  public RoundResults plus(RoundResults other) {
    return with(other, Double::sum);
  }

  /** Returns what is left of this cost without another, round by round. */
  public RoundResults minus(RoundResults other) {
    return with(other, (a, b) -> a - b);
  }

  RoundResults over(RoundResults other) {
    return with(other, (a, b) -> a / b);
  }

  double median() {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  double least() {
    return Arrays.stream(values).min().orElseThrow();
  }

  double most() {
    return Arrays.stream(values).max().orElseThrow();
  }

  private RoundResults with(RoundResults other, DoubleBinaryOperator operation) {
    double[] result = new double[values.length];
    Arrays.setAll(result, round -> operation.applyAsDouble(values[round], other.values[round]));
    return new RoundResults(result);
  }
}
