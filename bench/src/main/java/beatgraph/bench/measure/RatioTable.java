package beatgraph.bench.measure;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Runs measures in alternating rounds, and prints their ratios as a Markdown table. */
public final class RatioTable {
  /** Stands for the target of a row that is only reported. */
  public static final double NO_TARGET = Double.NaN;

  private final int rounds;
  private boolean hasHeading;

  /** Starts a table whose figures each come from this many rounds. */
  public RatioTable(int rounds) {
    this.rounds = rounds;
  }

  /** Takes each measure in every round, forward and backward in turn so that none always leads. */
  public RoundResults[] alternate(Measurement... measures) throws IOException {
    double[][] costs = new double[measures.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int turn = 0; turn < measures.length; turn++) {
        int i = round % 2 == 0 ? turn : measures.length - 1 - turn;
        costs[i][round] = measures[i].take();
      }
    }
    return Arrays.stream(costs).map(RoundResults::new).toArray(RoundResults[]::new);
  }

  /** Prints how many times as fast the work is, which should be at least the target. */
  public void speed(
      String work, RoundResults ours, String baseline, RoundResults theirs, double target) {
    RoundResults ratio = theirs.over(ours);
    row(
        work + ": " + time(ours),
        baseline + ": " + time(theirs),
        ratio,
        "as fast",
        verdict("≥", target, ratio.median() >= target));
  }

  /** Prints how many times as long the work takes, which should be at most the target. */
  public void cost(
      String work, RoundResults ours, String baseline, RoundResults theirs, double target) {
    RoundResults ratio = ours.over(theirs);
    row(
        work + ": " + time(ours),
        baseline + ": " + time(theirs),
        ratio,
        "the time",
        verdict("≤", target, ratio.median() <= target));
  }

  /** Prints how many times the memory the work takes, which should be at most the target. */
  public void memory(
      String work, RoundResults ours, String baseline, RoundResults theirs, double target) {
    RoundResults ratio = ours.over(theirs);
    row(
        work + ": " + megabytes(ours.median()),
        baseline + ": " + megabytes(theirs.median()),
        ratio,
        "the memory",
        verdict("≤", target, ratio.median() <= target));
  }

  /** Returns a size as the table writes it. */
  public static String megabytes(double bytes) {
    return rounded(bytes / 1e6) + " MB";
  }

  private void row(String work, String baseline, RoundResults ratio, String what, String verdict) {
    if (!hasHeading) {
      hasHeading = true;
      System.out.println(
          "| Workload | Baseline | Ratio | Spread | Target |\n|---|---|---|---|---|");
    }
    System.out.printf(
        "| %s | %s | **%s×** %s | %s–%s | %s |%n",
        work,
        baseline,
        rounded(ratio.median()),
        what,
        rounded(ratio.least()),
        rounded(ratio.most()),
        verdict);
  }

  private static String verdict(String sign, double target, boolean isMet) {
    return Double.isNaN(target)
        ? ""
        : sign + " " + rounded(target) + (isMet ? ", met" : ", **missed**");
  }

  private static String time(RoundResults series) {
    double seconds = series.median();
    if (seconds >= 1) {
      return rounded(seconds) + " s";
    }
    return seconds >= 1e-3 ? rounded(seconds * 1e3) + " ms" : rounded(seconds * 1e6) + " µs";
  }

  private static String rounded(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(3))
        .stripTrailingZeros()
        .toPlainString();
  }
}
