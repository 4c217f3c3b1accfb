package beatgraph.core.internal.compile;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Time;
import beatgraph.core.graph.Value;
import beatgraph.core.graph.Value.Field;
import beatgraph.core.internal.text.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A graph's top-level keys, checked. */
public final class GraphHeader {
  private static final int VERSION = 1;
  private static final List<String> KEYS =
      List.of(
          "$schema",
          "version",
          "title",
          "duration",
          "resolution",
          "fps",
          "sampleRate",
          "seed",
          "assets",
          "inputs",
          "outputs",
          "nodes",
          "audio",
          "video");

  public String title = "";
  public int width = 1280;
  public int height = 720;
  public double fps = 60;
  public int sampleRate = 48_000;
  public long seed;

  final PathResolver paths;
  @Nullable Time duration;
  Position durationPosition = Position.CODE;
  List<Field> nodes = List.of();
  List<Field> inputs = List.of();
  List<Field> outputs = List.of();
  @Nullable Field audio;
  @Nullable Field video;

  private @Nullable Value assets;

  GraphHeader(Graph graph, FileCache files, ProblemCollector problems) {
    for (Field field : distinct(graph.root().fields(), "key", problems)) {
      try {
        if (!isLeftAtDefault(field)) {
          read(field, problems);
        }
      } catch (IllegalArgumentException bad) {
        problems.error(field.value().position(), field.name() + ": " + bad.getMessage());
      }
    }
    if (graph.root().get("nodes").isEmpty()) {
      problems.error(graph.root().position(), "the graph has no \"nodes\"");
    }
    paths = PathResolver.of(graph.folder(), assets, files, problems);
  }

  /** Returns the fields without those that repeat a name in any letter case, which are reported. */
  static List<Field> distinct(List<Field> fields, String what, ProblemCollector problems) {
    return distinct(fields, what, problems, new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
  }

  static List<Field> distinct(
      List<Field> fields, String what, ProblemCollector problems, Map<String, Field> seen) {
    List<Field> kept = new ArrayList<>(fields.size());
    for (Field field : fields) {
      Field first = seen.putIfAbsent(field.name(), field);
      if (first == null) {
        kept.add(field);
      } else {
        int line = first.position().line();
        String where = line == 0 ? "" : "; the first is on line " + line;
        problems.error(
            field.position(), "duplicate " + what + " " + Messages.quote(field.name()) + where);
      }
    }
    return kept;
  }

  private static boolean isLeftAtDefault(Field field) {
    return field.value() instanceof Value.Null
        && !field.name().equalsIgnoreCase("nodes")
        && KEYS.stream().anyMatch(field.name()::equalsIgnoreCase);
  }

  private void read(Field field, ProblemCollector problems) {
    Value value = field.value();
    switch (field.name().toLowerCase(Locale.ROOT)) {
      case "$schema" -> LiteralReader.text(value);
      case "version" -> checkVersion(value, problems);
      case "title" -> title = LiteralReader.text(value);
      case "duration" -> readDuration(value);
      case "resolution" -> readResolution(value);
      case "fps" -> readFps(value);
      case "samplerate" -> sampleRate = (int) LiteralReader.whole(value, 8000, 192_000);
      case "seed" -> seed = LiteralReader.whole(value, -(1L << 53), 1L << 53);
      case "assets" -> assets = value;
      case "nodes" -> nodes = distinct(fields(value), "node id", problems, new HashMap<>());
      case "inputs" -> inputs = distinct(fields(value), "input", problems);
      case "outputs" -> outputs = distinct(fields(value), "output", problems);
      case "audio" -> audio = field;
      case "video" -> video = field;
      default -> problems.error(field.position(), Messages.unknown("key", field.name(), KEYS));
    }
  }

  private static void checkVersion(Value value, ProblemCollector problems) {
    long version = LiteralReader.whole(value, 1, Integer.MAX_VALUE);
    if (version > VERSION) {
      throw problems.fatal(
          value.position(),
          "the file has format version " + version + "; this beatgraph reads version " + VERSION);
    }
  }

  private void readDuration(Value value) {
    Time time = LiteralReader.time(value);
    if (time.amount() <= 0) {
      throw new IllegalArgumentException("it must be above 0");
    }
    duration = time;
    durationPosition = value.position();
  }

  private void readFps(Value value) {
    double rate = LiteralReader.number(value);
    if (rate < 0.001 || rate > 100_000) {
      throw new IllegalArgumentException("it must be from 0.001 to 100000");
    }
    fps = rate;
  }

  private void readResolution(Value value) {
    List<Value> sides = List.of();
    if (value instanceof Value.Items list) {
      sides = list.items();
    } else if (value instanceof Value.Text text) {
      sides = Arrays.stream(text.text().split("[xX×]", -1)).map(Value::of).toList();
    }
    if (sides.size() != 2) {
      throw new IllegalArgumentException("expected a width and a height, as in [1280, 720]");
    }
    if (sides.stream().anyMatch(side -> LiteralReader.number(side) > Limits.PIXELS)) {
      throw new IllegalArgumentException("past the limit of 16,384 pixels a side");
    }
    width = (int) LiteralReader.whole(sides.get(0), 1, Limits.PIXELS);
    height = (int) LiteralReader.whole(sides.get(1), 1, Limits.PIXELS);
  }

  private static List<Field> fields(Value value) {
    if (value instanceof Value.Fields object) {
      return object.fields();
    }
    throw new IllegalArgumentException("expected an object, as in {\"name\": ...}");
  }
}
