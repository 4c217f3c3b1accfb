package beatgraph.audio.spectrogram;

import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes a drawing in few bytes, and still a stroke a line. */
final class DrawingWriter {
  private DrawingWriter() {}

  static String write(Drawing drawing) {
    return drawing.strokes().stream()
        .map(DrawingWriter::write)
        .collect(Collectors.joining(",\n", "{\"version\":1,\"strokes\":[\n", "\n]}\n"));
  }

  private static String write(Stroke stroke) {
    StringJoiner out = new StringJoiner(",", "{", "}");
    List<String> levels = stroke.levels().stream().map(Decimals::format).toList();
    List<String> points =
        stroke.points().stream()
            .map(
                point ->
                    list(List.of(Decimals.format(point.time()), Decimals.format(point.hertz()))))
            .toList();
    add(out, "name", quoted(stroke.name()), quoted(""));
    add(out, "shape", quoted(Messages.camelCase(stroke.shape())), quoted("line"));
    add(out, "erase", String.valueOf(stroke.erases()), "false");
    add(out, "points", list(points), "");
    add(
        out,
        "level",
        levels.size() == 1 ? levels.get(0) : list(levels),
        Decimals.format(stroke.erases() ? Stroke.ERASED : Stroke.LEVEL));
    add(out, "width", Decimals.format(stroke.width()), "0");
    add(out, "profile", quoted(Messages.camelCase(stroke.profile())), quoted("flat"));
    add(out, "harmonics", String.valueOf(stroke.harmonics()), "1");
    add(out, "tilt", Decimals.format(stroke.tilt()), "0");
    add(out, "attack", Decimals.format(stroke.attack()), Decimals.format(Stroke.ATTACK));
    add(out, "release", Decimals.format(stroke.release()), Decimals.format(Stroke.RELEASE));
    add(out, "seed", String.valueOf(stroke.seed()), "0");
    return out.toString();
  }

  private static void add(StringJoiner out, String key, String value, String usual) {
    if (!value.equals(usual)) {
      out.add(quoted(key) + ":" + value);
    }
  }

  private static String list(List<String> items) {
    return "[" + String.join(",", items) + "]";
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    text.chars()
        .forEach(
            c ->
                out.append(
                    c < ' ' || c == '"' || c == '\\'
                        ? "\\u" + HexFormat.of().toHexDigits((char) c)
                        : String.valueOf((char) c)));
    return out.append('"').toString();
  }
}
