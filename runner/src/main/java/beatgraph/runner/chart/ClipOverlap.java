package beatgraph.runner.chart;

import beatgraph.core.run.Clip;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** How many effects play at once, stretch by stretch from 0 to the last one's end. */
record ClipOverlap(List<OverlapInterval> stretches) {
  /** With more effects than this at once, a frame is likely to be slow. */
  static final int CROWDED = 5;

  private static final double ROUNDING = 1e-9;

  record OverlapInterval(double start, double end, int count) {}

  static ClipOverlap of(List<Clip> clips) {
    Map<Double, Integer> changes = new TreeMap<>();
    for (Clip clip : clips) {
      if (clip.isValid()) {
        changes.merge(clip.start(), 1, Integer::sum);
        changes.merge(clip.end(), -1, Integer::sum);
      }
    }
    List<OverlapInterval> stretches = new ArrayList<>();
    double from = 0;
    int count = 0;
    for (Map.Entry<Double, Integer> change : changes.entrySet()) {
      if (change.getKey() > from + ROUNDING) {
        stretches.add(new OverlapInterval(from, change.getKey(), count));
        from = change.getKey();
      }
      count += change.getValue();
    }
    return new ClipOverlap(stretches);
  }

  int most() {
    return stretches.stream().mapToInt(OverlapInterval::count).max().orElse(0);
  }

  /** Returns the seconds spent at each depth that occurs. */
  Map<Integer, Double> histogram() {
    Map<Integer, Double> seconds = new TreeMap<>();
    stretches.forEach(each -> seconds.merge(each.count, each.end - each.start, Double::sum));
    return seconds;
  }

  String peak() {
    return "Most effects at once: " + most() + ", " + where(most());
  }

  String crowded() {
    return "More than " + CROWDED + " at once: " + where(CROWDED + 1);
  }

  /** Lists the spans that are at least this deep. */
  private String where(int least) {
    StringJoiner spans = new StringJoiner(", ", "from ", "").setEmptyValue("never");
    int first = 0;
    for (int i = 0; i <= stretches.size(); i++) {
      if (i == stretches.size() || stretches.get(i).count < least) {
        if (first < i) {
          spans.add(ChartLabels.span(stretches.get(first).start, stretches.get(i - 1).end));
        }
        first = i + 1;
      }
    }
    return spans.toString();
  }
}
