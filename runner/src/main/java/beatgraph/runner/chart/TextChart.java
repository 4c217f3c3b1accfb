package beatgraph.runner.chart;

import beatgraph.core.run.Clip;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A Gantt chart for a terminal, in ASCII. */
public final class TextChart {
  private static final int COLUMNS = 56;
  private static final int HISTOGRAM_COLUMNS = 40;

  private final StringBuilder text = new StringBuilder();
  private final TimeAxis ruler;
  private final int names;

  private TextChart(List<Clip> clips) {
    ruler = TimeAxis.of(clips, 8);
    names = Math.max(6, clips.stream().mapToInt(c -> c.effect().strip().length()).max().orElse(0));
  }

  /** Returns the chart, its legend and the report on depth. */
  public static String of(String title, List<Clip> clips) {
    if (clips.isEmpty()) {
      return title + ": no clips\n";
    }
    TextChart chart = new TextChart(clips);
    chart.line(title + ": " + clips.size() + (clips.size() == 1 ? " clip\n" : " clips\n"));
    chart.axis();
    ChartLabels.bySequence(clips).forEach(chart::sequence);
    chart.line("\nLegend: # plays   ! invalid range, never plays   ] sequence end   . axis mark\n");
    chart.depth(ClipOverlap.of(clips));
    return chart.text.toString();
  }

  private void axis() {
    StringBuilder labels = new StringBuilder();
    char[] rule = "-".repeat(COLUMNS + 1).toCharArray();
    for (double mark : ruler.marks()) {
      rule[column(mark)] = '+';
      if (labels.length() <= column(mark)) {
        labels
            .append(" ".repeat(column(mark) - labels.length()))
            .append(ChartLabels.number(mark) + "s ");
      }
    }
    row("", "", labels.toString());
    row("Effect", "Priority", new String(rule));
  }

  private void sequence(Clip.Sequence sequence, List<Clip> clips) {
    line(ChartLabels.of(sequence));
    for (Clip clip : clips) {
      char[] bar = " ".repeat(COLUMNS + 1).toCharArray();
      Arrays.stream(ruler.marks()).forEach(mark -> bar[column(mark)] = '.');
      if (Double.isFinite(sequence.end())) {
        bar[column(sequence.end())] = ']';
      }
      int from = column(Math.min(clip.start(), clip.end()));
      int until = Math.max(from + 1, column(Math.max(clip.start(), clip.end())));
      Arrays.fill(bar, from, until, clip.isValid() ? '#' : '!');
      row(
          clip.effect().strip(),
          Integer.toString(clip.priority()),
          new String(bar) + " " + ChartLabels.spanOf(clip));
    }
  }

  private void depth(ClipOverlap depth) {
    line(depth.peak());
    line(depth.crowded());
    line("\nDepth histogram");
    Map<Integer, Double> histogram = depth.histogram();
    double longest = histogram.values().stream().mapToDouble(s -> s).max().orElse(1);
    histogram.forEach(
        (count, seconds) -> {
          String bar = "#".repeat((int) Math.ceil(HISTOGRAM_COLUMNS * seconds / longest));
          line(String.format(Locale.ROOT, "%5d  %s %s s", count, bar, ChartLabels.number(seconds)));
        });
  }

  private int column(double seconds) {
    return (int) Math.round(ruler.place(seconds) * COLUMNS);
  }

  private void row(String name, String priority, String rest) {
    line(
        "  "
            + name
            + " ".repeat(Math.max(1, names + 9 - name.length() - priority.length()))
            + priority
            + "  "
            + rest);
  }

  private void line(String line) {
    text.append(line.stripTrailing()).append(line.endsWith("\n") ? "\n\n" : "\n");
  }
}
