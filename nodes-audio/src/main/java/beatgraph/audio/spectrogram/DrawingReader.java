package beatgraph.audio.spectrogram;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.text.Pitch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads a drawing from JSON, and goes on after a bad stroke to find the others. */
final class DrawingReader {
  private static final List<String> KEYS = List.of("version", "strokes");
  private static final List<String> STROKE_KEYS =
      List.of(
          "name",
          "shape",
          "points",
          "level",
          "width",
          "profile",
          "harmonics",
          "tilt",
          "attack",
          "release",
          "erase",
          "seed");

  private final List<Problem> problems = new ArrayList<>();

  Drawing read(Value json) {
    Map<String, Value> top = fields(json, KEYS);
    Value version = top.get("version");
    if (version != null && number(version) != 1) {
      throw new GraphException(version.position(), "this beatgraph reads brush files of version 1");
    }
    List<Stroke> strokes = new ArrayList<>();
    for (Value item : items(required(top, "strokes", json))) {
      try {
        strokes.add(stroke(item));
      } catch (GraphException bad) {
        problems.addAll(bad.problems());
      }
    }
    if (!problems.isEmpty()) {
      throw new GraphException(problems);
    }
    return at(json, () -> new Drawing(strokes));
  }

  private Stroke stroke(Value json) {
    Map<String, Value> given = fields(json, STROKE_KEYS);
    boolean erases = optional(given, "erase", false, DrawingReader::flag);
    return at(
        json,
        () ->
            new Stroke(
                optional(given, "name", "", DrawingReader::text),
                optional(
                    given,
                    "shape",
                    Stroke.Shape.LINE,
                    value -> choice("shape", value, Stroke.Shape.values())),
                items(required(given, "points", json)).stream().map(DrawingReader::point).toList(),
                optional(
                    given,
                    "level",
                    List.of(erases ? Stroke.ERASED : Stroke.LEVEL),
                    DrawingReader::levels),
                optional(given, "width", 0.0, DrawingReader::number),
                optional(
                    given,
                    "profile",
                    Stroke.Profile.FLAT,
                    value -> choice("profile", value, Stroke.Profile.values())),
                optional(given, "harmonics", 1, DrawingReader::whole),
                optional(given, "tilt", 0.0, DrawingReader::number),
                optional(given, "attack", Stroke.ATTACK, DrawingReader::seconds),
                optional(given, "release", Stroke.RELEASE, DrawingReader::seconds),
                erases,
                optional(given, "seed", 0, DrawingReader::whole)));
  }

  private Map<String, Value> fields(Value json, List<String> known) {
    if (!(json instanceof Value.Fields object)) {
      throw new GraphException(
          json.position(), "expected an object with " + String.join(", ", known));
    }
    Map<String, Value> found = new HashMap<>();
    for (Value.Field field : object.fields()) {
      String key = field.name().toLowerCase(Locale.ROOT);
      if (!known.contains(key)) {
        problems.add(Problem.error(field.position(), Messages.unknown("key", field.name(), known)));
      } else if (!(field.value() instanceof Value.Null) && found.put(key, field.value()) != null) {
        problems.add(Problem.error(field.position(), Messages.quote(key) + " is given twice"));
      }
    }
    return found;
  }

  private static Value required(Map<String, Value> given, String key, Value owner) {
    Value value = given.get(key);
    if (value == null) {
      throw new GraphException(owner.position(), Messages.quote(key) + " is missing");
    }
    return value;
  }

  private static <T> T optional(
      Map<String, Value> given, String key, T otherwise, Function<Value, T> reader) {
    Value value = given.get(key);
    return value == null ? otherwise : reader.apply(value);
  }

  /** Rethrows an {@link IllegalArgumentException} as a problem at the value's position. */
  private static <T> T at(Value value, Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException bad) {
      throw new GraphException(value.position(), String.valueOf(bad.getMessage()));
    }
  }

  private static List<Value> items(Value value) {
    if (value instanceof Value.Items list) {
      return list.items();
    }
    throw new GraphException(value.position(), "expected a list");
  }

  private static Stroke.Point point(Value value) {
    if (!(value instanceof Value.Items pair) || pair.items().size() != 2) {
      throw new GraphException(value.position(), "a point is [time, frequency]");
    }
    Value height = pair.items().get(1);
    double hertz =
        height instanceof Value.Text name && Pitch.isName(name.text())
            ? Pitch.hertz(Pitch.parse(name.text()))
            : number(height);
    return at(value, () -> new Stroke.Point(seconds(pair.items().get(0)), hertz));
  }

  private static List<Double> levels(Value value) {
    return value instanceof Value.Items list
        ? list.items().stream().map(DrawingReader::number).toList()
        : List.of(number(value));
  }

  private static String text(Value value) {
    if (value instanceof Value.Text text) {
      return text.text();
    }
    throw new GraphException(value.position(), "expected text");
  }

  private static double number(Value value) {
    if (value instanceof Value.Num number) {
      return number.number();
    } else if (value instanceof Value.Text text) {
      return at(value, () -> Decimals.parse(text.text()));
    }
    throw new GraphException(value.position(), "expected a number");
  }

  private static int whole(Value value) {
    double number = number(value);
    if (number != (int) number) {
      throw new GraphException(value.position(), "expected a whole number that fits in 32 bits");
    }
    return (int) number;
  }

  private static double seconds(Value value) {
    if (!(value instanceof Value.Text text)) {
      return number(value);
    }
    Time time = at(value, () -> Time.parse(text.text()));
    if (time.unit() != Time.Unit.SECONDS) {
      throw new GraphException(value.position(), "a drawing has no tempo; write seconds");
    }
    return time.amount();
  }

  private static boolean flag(Value value) {
    if (value instanceof Value.Flag flag) {
      return flag.isOn();
    } else if (value instanceof Value.Text text && text.text().strip().matches("(?i)true|false")) {
      return Boolean.parseBoolean(text.text().strip());
    }
    throw new GraphException(value.position(), "expected true or false");
  }

  private static <E extends Enum<E>> E choice(String what, Value value, E[] constants) {
    List<String> names = Arrays.stream(constants).map(Messages::camelCase).toList();
    int index = names.indexOf(text(value).strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new GraphException(value.position(), Messages.unknown(what, text(value), names));
    }
    return constants[index];
  }
}
