package beatgraph.gfx.internal.shader;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.json.JsonReader;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.text.TextFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an ISF file's opening comment declares. */
record IsfHeader(List<ShaderInput> inputs, List<IsfPass> passes, List<IsfImport> imports) {
  private static final Pattern COMMENT = Pattern.compile("/\\*++\\s*+\\{");
  private static final Pattern KEY = Pattern.compile("(?i)\\A\\{\\s*+[\"}]|INPUTS|ISFVSN");
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
  private static final Map<String, String> TYPES =
      new TreeMap<>(
          Map.of(
              "event",
              "bool",
              "bool",
              "bool",
              "long",
              "int",
              "int",
              "int",
              "float",
              "float",
              "point2D",
              "vec2",
              "color",
              "color",
              "image",
              "sampler2D",
              "audio",
              "audio",
              "audioFFT",
              "audioFFT"));

  /** A pass. Its target is empty if it has none. */
  record IsfPass(
      String target,
      boolean isKept,
      boolean isFloat,
      Value.@Nullable Text width,
      Value.@Nullable Text height) {}

  record IsfImport(String name, Value.Text path) {}

  /** Returns the header, if the file has one. */
  static Optional<IsfHeader> find(TextFile file) {
    Matcher comment = COMMENT.matcher(file.text());
    if (!comment.find()) {
      return Optional.empty();
    }
    int start = comment.end() - 1;
    int close = file.text().indexOf("*/", start);
    int end = close < 0 ? file.text().length() : close;
    if (!KEY.matcher(file.text().substring(start, end)).find()) {
      return Optional.empty();
    }
    Value.Fields root = JsonReader.readForeign(file, start, end, "the ISF header");
    Map<String, ShaderInput> inputs = new LinkedHashMap<>();
    entries(root, "INPUTS").stream()
        .map(IsfHeader::input)
        .forEach(each -> inputs.putIfAbsent(each.name(), each));
    List<IsfImport> imports = entries(root, "IMPORTED").stream().map(IsfHeader::imported).toList();
    return Optional.of(new IsfHeader(List.copyOf(inputs.values()), passes(root), imports));
  }

  private static ShaderInput input(Value.Fields input) {
    String name = name(input, "NAME");
    Value.Text written = required(input, "TYPE");
    String kind =
        TYPES.keySet().stream()
            .filter(written.text().strip()::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new GraphException(
                        written.position(),
                        Messages.unknown("ISF type", written.text(), TYPES.keySet())));
    String type = requireNonNull(TYPES.get(kind));
    List<Double> values = numbers(input, "VALUES");
    double min =
        DoubleStream.concat(first(input, "MIN"), values.stream().mapToDouble(v -> v))
            .min()
            .orElse(-Double.MAX_VALUE);
    double max =
        DoubleStream.concat(first(input, "MAX"), values.stream().mapToDouble(v -> v))
            .max()
            .orElse(Double.MAX_VALUE);
    List<Double> initial = new ArrayList<>(numbers(input, "DEFAULT"));
    if (initial.isEmpty() || kind.equals("event")) {
      // Hosts start a slider in its middle, and one with no range runs from 0 to 1.
      double middle =
          ((min == -Double.MAX_VALUE ? 0 : min) + (max == Double.MAX_VALUE ? 1 : max)) / 2;
      initial = List.of(!values.isEmpty() ? values.get(0) : type.equals("float") ? middle : 0);
    } else if (type.equals("color") && initial.size() == 3) {
      initial.add(1.0);
    }
    Value.Text label = text(input, "LABEL");
    double given = initial.get(0);
    return new ShaderInput(
        type,
        name,
        true,
        List.copyOf(initial),
        open(Math.min(Math.min(min, max), given)),
        open(Math.max(Math.max(min, max), given)),
        label == null ? "An input of the shader." : label.text(),
        input.position());
  }

  private static double open(double limit) {
    return Math.abs(limit) == Double.MAX_VALUE ? limit * 2 : limit;
  }

  /** ISF version 1 declares the persistent buffers and their sizes at the top level. */
  private static List<IsfPass> passes(Value.Fields root) {
    List<Value.Fields> buffers = entries(root, "PERSISTENT_BUFFERS");
    List<IsfPass> passes = new ArrayList<>();
    for (Value.Fields written : entries(root, "PASSES")) {
      Value.Text given = text(written, "TARGET");
      String target = given == null || given.text().isBlank() ? "" : name(written, "TARGET");
      List<Value.Field> fields = new ArrayList<>(written.fields());
      Optional<Value.Fields> buffer =
          buffers.stream().filter(each -> name(each, "NAME").equals(target)).findFirst();
      buffer.ifPresent(each -> fields.addAll(each.fields()));
      Value.Fields pass = new Value.Fields(fields, written.position());
      passes.add(
          new IsfPass(
              target,
              buffer.isPresent() || first(pass, "PERSISTENT").anyMatch(flag -> flag > 0),
              first(pass, "FLOAT").anyMatch(flag -> flag > 0),
              text(pass, "WIDTH"),
              text(pass, "HEIGHT")));
    }
    return passes.isEmpty() ? List.of(new IsfPass("", false, false, null, null)) : passes;
  }

  private static IsfImport imported(Value.Fields entry) {
    if (entry.get("PATH").orElse(null) instanceof Value.Items faces) {
      throw new GraphException(faces.position(), "a cube map cannot be imported");
    }
    return new IsfImport(name(entry, "NAME"), required(entry, "PATH"));
  }

  /** Reads a list of objects or of names, or an object whose keys are the names. */
  private static List<Value.Fields> entries(Value.Fields root, String key) {
    Value value = root.get(key).orElse(null);
    if (value instanceof Value.Items list) {
      return list.items().stream()
          .map(item -> item instanceof Value.Fields fields ? fields : named(item, item))
          .toList();
    } else if (value instanceof Value.Fields object) {
      return object.fields().stream()
          .map(field -> named(new Value.Text(field.name(), field.position()), field.value()))
          .toList();
    } else if (value instanceof Value.Text text && !text.text().isBlank()) {
      throw new GraphException(text.position(), key + " must be a list");
    }
    return List.of();
  }

  private static Value.Fields named(Value name, Value entry) {
    Value.Fields fields =
        entry instanceof Value.Fields given ? given : new Value.Fields(List.of(), entry.position());
    return fields.with(new Value.Field("NAME", name, name.position()));
  }

  private static String name(Value.Fields entry, String key) {
    Value.Text name = required(entry, key);
    if (!NAME.matcher(name.text().strip()).matches()) {
      throw new GraphException(
          name.position(), Messages.quote(name.text()) + " is not a name that GLSL allows");
    }
    return name.text().strip();
  }

  private static Value.Text required(Value.Fields entry, String key) {
    Value.Text text = text(entry, key);
    if (text == null) {
      throw new GraphException(entry.position(), "this entry of the ISF header has no " + key);
    }
    return text;
  }

  private static Value.@Nullable Text text(Value.Fields entry, String key) {
    return entry.get(key).orElse(null) instanceof Value.Text text ? text : null;
  }

  private static DoubleStream first(Value.Fields entry, String key) {
    return numbers(entry, key).stream().limit(1).mapToDouble(number -> number);
  }

  private static List<Double> numbers(Value.Fields entry, String key) {
    Value value = entry.get(key).orElse(null);
    List<Double> numbers = new ArrayList<>();
    for (Value item :
        value instanceof Value.Items list ? list.items() : Stream.ofNullable(value).toList()) {
      String text =
          item instanceof Value.Text given ? given.text().strip().toLowerCase(Locale.ROOT) : "";
      try {
        switch (text) {
          case "" -> {}
          case "true", "yes" -> numbers.add(1.0);
          case "false", "no" -> numbers.add(0.0);
          default -> numbers.add(Decimals.parse(text));
        }
      } catch (IllegalArgumentException bad) {
        throw new GraphException(item.position(), key + ": " + bad.getMessage());
      }
    }
    return numbers;
  }
}
