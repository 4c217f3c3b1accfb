package beatgraph.runner.chart;

import beatgraph.core.run.Clip;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A Gantt chart as one dark web page, which has no script and loads nothing. */
public final class HtmlChart {
  private static final int LEFT = 220;
  private static final int WIDTH = 940;
  private static final int ROW = 22;
  private static final int DEPTH_HEIGHT = 60;
  private static final String RED = "#ff3b30";
  private static final String STYLE =
      """
      body { margin: 2rem auto; padding: 0 1rem; max-width: 1200px; background: #11131a;
        color: #dfe3ee; font: 15px/1.5 system-ui, sans-serif; color-scheme: dark; }
      h1 { font-size: 1.5rem; } h2 { font-size: 1.1rem; margin-top: 2rem; }
      svg { width: 100%; font-size: 12px; } text { fill: #dfe3ee; }
      .dim { fill: #8a92a8; } .grid { stroke: #2a2f3f; }
      .end { stroke: #ffc857; stroke-width: 2; stroke-dasharray: 4 3; }
      .clip:hover rect { stroke: #fff; stroke-width: 2; }
      i { display: inline-block; height: .8em; width: 1.6em; margin-right: .4em; border-radius: 3px; }
      span { margin-right: 1.5em; } td, th { padding: 0 1em 0 0; text-align: left; }
      """;

  private final StringBuilder page = new StringBuilder();
  private final TimeAxis ruler;
  private final List<String> effects;
  private int top = ROW;

  private HtmlChart(List<Clip> clips) {
    ruler = TimeAxis.of(clips, 16);
    effects = clips.stream().map(Clip::effect).distinct().toList();
  }

  /** Returns the page. */
  public static String of(String title, List<Clip> clips) {
    HtmlChart chart = new HtmlChart(clips);
    chart.page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n");
    chart.tag("title", title, "");
    chart.page.append("<style>\n" + STYLE + "</style>\n");
    chart.tag("h1", title, "");
    ClipOverlap depth = ClipOverlap.of(clips);
    chart.picture(ChartLabels.bySequence(clips), clips.size(), depth);
    chart.report(depth);
    return chart.page.append("</html>\n").toString();
  }

  private void picture(Map<Clip.Sequence, List<Clip>> sequences, int clips, ClipOverlap depth) {
    int height = ROW * (2 + clips + sequences.size()) + DEPTH_HEIGHT;
    page.append("<svg viewBox=\"0 0 " + (LEFT + WIDTH + 40) + " " + height + "\">\n");
    for (double mark : ruler.marks()) {
      rule("grid", x(mark), ROW, height);
      text(ChartLabels.number(mark) + " s", x(mark), 0, "class=\"dim\" text-anchor=\"middle\"");
    }
    sequences.forEach(this::sequence);
    text("Effects at once", 0, height - ROW, "class=\"dim\"");
    int most = Math.max(1, depth.most());
    for (ClipOverlap.OverlapInterval stretch : depth.stretches()) {
      double tall = (double) DEPTH_HEIGHT * stretch.count() / most;
      String color = stretch.count() > ClipOverlap.CROWDED ? "#ffc857" : "#566080";
      String tip =
          stretch.count() + " at once, " + ChartLabels.span(stretch.start(), stretch.end());
      bar(stretch.start(), stretch.end(), height - tall, tall, color, tip);
    }
    page.append("</svg>\n");
  }

  private void sequence(Clip.Sequence sequence, List<Clip> clips) {
    text(ChartLabels.of(sequence), 0, top, "font-weight=\"600\"");
    top += ROW;
    if (Double.isFinite(sequence.end())) {
      rule("end", x(sequence.end()), top, top + ROW * clips.size());
    }
    for (Clip clip : clips) {
      text(clip.effect(), 14, top, "");
      text(Integer.toString(clip.priority()), LEFT - 14, top, "class=\"dim\" text-anchor=\"end\"");
      // Hues from green to violet, so that red means only one thing.
      int hue = 130 + effects.indexOf(clip.effect()) * 67 % 170;
      String tip =
          String.join(
              "\n",
              clip.effect(),
              ChartLabels.spanOf(clip),
              "priority " + clip.priority() + " in a sequence of priority " + sequence.priority(),
              clip.position().toString());
      String color = clip.isValid() ? "hsl(" + hue + " 60% 58%)" : RED;
      bar(clip.start(), clip.end(), top + 3, ROW - 6, color, tip);
      top += ROW;
    }
  }

  private void report(ClipOverlap depth) {
    page.append(
            "<p><span><i style=\"background: #54b4d4\"></i>plays; the number is its priority</span>")
        .append("<span><i style=\"background: " + RED + "\"></i>invalid range, never plays</span>")
        .append("<span><i style=\"background: #ffc857; width: 3px\"></i>sequence end</span></p>\n");
    tag("h2", "Depth", "");
    tag("p", depth.peak(), "");
    tag("p", depth.crowded(), "");
    page.append("<table>\n<tr><th>Effects<th>Seconds<th>Histogram\n");
    depth
        .histogram()
        .forEach(
            (count, seconds) ->
                page.append("<tr><td>" + count + "<td>" + ChartLabels.number(seconds))
                    .append("<td><i style=\"background: #566080; width: ")
                    .append(Math.round(600 * ruler.place(seconds)) + "px\"></i>\n"));
    page.append("</table>\n");
  }

  private void bar(double start, double end, double y, double height, String color, String tip) {
    page.append(
        String.format(
            Locale.ROOT,
            "<g class=\"clip\"><rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"2\" fill=\"%s\"/>",
            x(Math.min(start, end)),
            y,
            Math.max(2, Math.abs(x(end) - x(start))),
            height,
            color));
    tag("title", tip, "");
    page.append("</g>\n");
  }

  private void rule(String kind, double x, int from, int until) {
    page.append(
        "<path class=\""
            + kind
            + "\" d=\"M"
            + ChartLabels.number(x)
            + " "
            + from
            + "V"
            + until
            + "\"/>\n");
  }

  private void text(String text, double x, int rowTop, String attributes) {
    tag(
        "text",
        text,
        " x=\"" + ChartLabels.number(x) + "\" y=\"" + (rowTop + 15) + "\" " + attributes);
  }

  /** All that a user wrote passes through here. */
  private void tag(String name, String text, String attributes) {
    String escaped =
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;");
    page.append("<" + name + attributes + ">" + escaped + "</" + name + ">\n");
  }

  private double x(double seconds) {
    return LEFT + WIDTH * ruler.place(seconds);
  }
}
