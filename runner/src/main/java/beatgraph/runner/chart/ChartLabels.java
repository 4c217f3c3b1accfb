package beatgraph.runner.chart;

import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.run.Clip;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The words that both charts use. */
final class ChartLabels {
  private ChartLabels() {}

  static Map<Clip.Sequence, List<Clip>> bySequence(List<Clip> clips) {
    return clips.stream()
        .collect(Collectors.groupingBy(Clip::sequence, LinkedHashMap::new, Collectors.toList()));
  }

  static String number(double value) {
    return Decimals.format(Math.rint(value * 1000) / 1000);
  }

  static String span(double start, double end) {
    return number(start) + " to " + number(end) + " s";
  }

  static String of(Clip.Sequence sequence) {
    return "Sequence "
        + (sequence.index() + 1)
        + (sequence.name().isEmpty() ? "" : " " + Messages.quote(sequence.name()))
        + ": priority "
        + sequence.priority()
        + ", starts at "
        + number(sequence.start())
        + " s"
        + (Double.isFinite(sequence.end()) ? ", ends at " + number(sequence.end()) + " s" : "");
  }

  static String spanOf(Clip clip) {
    return span(clip.start(), clip.end()) + (clip.isValid() ? "" : ", invalid");
  }
}
