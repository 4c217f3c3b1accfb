package beatgraph.files;

import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.PortInfo;
import beatgraph.files.internal.manual.JsonObjectBuilder;
import java.util.ArrayList;
import java.util.List;

/**
 * The JSON Schema of graph files, made from the catalogue. It gives editors the usual spellings.
 */
public final class Schema {
  private static final JsonObjectBuilder DYNAMIC = reference("dynamic");
  private static final JsonObjectBuilder NUMBER = reference("number");

  private Schema() {}

  /** Returns the schema, in draft 7, for graphs of these node types. */
  public static String of(NodeTypes types) {
    JsonObjectBuilder definitions =
        JsonObjectBuilder.of("wire", text("^\\s*@", "A wire: @id or @id.port."))
            .put("expression", text("^\\s*=", "An expression, such as = 1 + sin(t)."))
            .put(
                "dynamic",
                anyOf(reference("wire"), reference("expression"), reference("node"), type("null")))
            .put("numeral", text("^\\s*[-+]?[0-9.]+([eE][-+]?[0-9]+)?\\s*$", "A number in quotes."))
            .put("number", anyOf(type("number"), reference("numeral"), DYNAMIC))
            .put(
                "time",
                text(
                    "^\\s*[-+]?[0-9./]+\\s*(ms|s|b|bars?)?\\s*$",
                    "A time: 1.5s, 250ms, 4b or 2bar."))
            .put("pitch", text("^[A-Ga-g][#b]{0,2}(-1|[0-9])$", "A pitch: C4, F#3 or Eb3."))
            .put("node", node(types));
    return Json.writeIndented(
        JsonObjectBuilder.of("$schema", "http://json-schema.org/draft-07/schema#")
            .put("title", "beatgraph graph")
            .put("type", "object")
            .put("required", List.of("nodes"))
            .put("additionalProperties", false)
            .put("properties", topLevel())
            .put("definitions", definitions)
            .map());
  }

  private static JsonObjectBuilder topLevel() {
    JsonObjectBuilder side = type("integer").put("minimum", 1).put("maximum", Limits.PIXELS);
    return JsonObjectBuilder.of("$schema", type("string"))
        .put(
            "version",
            JsonObjectBuilder.of("const", 1).put("description", "The file format's version."))
        .put("title", type("string"))
        .put(
            "duration",
            anyOf(type("number"), reference("time")).put("description", "The demo's length."))
        .put("resolution", array(side, 2, 2).put("default", List.of(1280, 720)))
        .put("fps", type("number").put("exclusiveMinimum", 0).put("default", 60))
        .put(
            "sampleRate",
            type("integer").put("default", 48_000).put("examples", List.of(32_000, 44_100)))
        .put("seed", type("integer").put("default", 0))
        .put("assets", type("string"))
        .put(
            "inputs",
            type("object").put("description", "As a sub-graph: inputs and their defaults."))
        .put(
            "outputs",
            type("object").put("description", "As a sub-graph: outputs, the default first."))
        .put("nodes", type("object").put("additionalProperties", reference("node")))
        .put("audio", DYNAMIC)
        .put("video", DYNAMIC);
  }

  private static JsonObjectBuilder node(NodeTypes types) {
    List<JsonObjectBuilder> cases = new ArrayList<>();
    for (NodeType type : types.all()) {
      JsonObjectBuilder name =
          JsonObjectBuilder.of("const", type.name()).put("description", type.help());
      cases.add(
          JsonObjectBuilder.of(
                  "if",
                  JsonObjectBuilder.of("properties", JsonObjectBuilder.of("type", name))
                      .put("required", List.of("type")))
              .put(
                  "then",
                  object(JsonObjectBuilder.of("type", name), type.inputs(), type.isOpen())));
    }
    return type("object")
        .put("required", List.of("type"))
        .put(
            "properties", JsonObjectBuilder.of("type", JsonObjectBuilder.of("enum", types.names())))
        .put("allOf", cases);
  }

  private static JsonObjectBuilder object(
      JsonObjectBuilder properties, List<PortInfo> inputs, boolean isOpen) {
    inputs.forEach(input -> properties.put(input.name(), input(input)));
    List<String> required =
        inputs.stream().filter(PortInfo::isRequired).map(PortInfo::name).toList();
    return type("object")
        .put("properties", properties)
        .putIf(!required.isEmpty(), "required", required)
        .put("additionalProperties", isOpen);
  }

  private static JsonObjectBuilder input(PortInfo input) {
    List<JsonObjectBuilder> forms = new ArrayList<>(constants(input));
    // A setting can be given a constant expression, or a sub-graph's input.
    forms.addAll(
        input.isSetting() ? List.of(reference("wire"), reference("expression")) : List.of(DYNAMIC));
    JsonObjectBuilder schema =
        JsonObjectBuilder.of("description", input.help()).put("anyOf", forms);
    input.initial().ifPresent(initial -> schema.put("default", initial));
    return schema;
  }

  private static List<JsonObjectBuilder> constants(PortInfo input) {
    JsonObjectBuilder string = type("string");
    return switch (PortTypes.of(input.kind()).notation()) {
      case NUMBER -> numbers(input);
      case TIME -> List.of(type("number"), reference("time"));
      case FLAG -> List.of(type("boolean"), type("number"));
      case VECTOR ->
          List.of(array(NUMBER, Math.min(3, input.size()), input.size()), type("number"), string);
      case COLOR -> List.of(array(NUMBER, 3, 4), type("string").put("format", "color-hex"));
      case TEXT -> List.of(string, type("number"));
      case FILE -> List.of(string);
      case CHOICE -> List.of(JsonObjectBuilder.of("enum", input.choices()));
      case LIST -> List.of(type("array").put("items", row(input.columns())));
      case ANY -> List.of(type("number"), string, array(NUMBER, 2, 4));
      case WIRE_ONLY -> List.of();
    };
  }

  private static List<JsonObjectBuilder> numbers(PortInfo input) {
    List<JsonObjectBuilder> forms = new ArrayList<>();
    forms.add(
        type(input.isWhole() ? "integer" : "number")
            .putIf(Double.isFinite(input.min()), "minimum", input.min())
            .putIf(Double.isFinite(input.max()), "maximum", input.max()));
    forms.add(reference(input.unit().equals("s") ? "time" : "numeral"));
    if (input.unit().equals("Hz") || input.unit().equals("pitch")) {
      forms.add(reference("pitch"));
    }
    input
        .initial()
        .filter(Value.Text.class::isInstance)
        .ifPresent(off -> forms.add(JsonObjectBuilder.of("const", off)));
    return forms;
  }

  private static JsonObjectBuilder row(List<PortInfo> columns) {
    JsonObjectBuilder positional =
        type("array")
            .put("items", columns.stream().map(Schema::input).toList())
            .put("maxItems", columns.size());
    return anyOf(
        input(columns.get(0)), positional, object(new JsonObjectBuilder(), columns, false));
  }

  private static JsonObjectBuilder reference(String name) {
    return JsonObjectBuilder.of("$ref", "#/definitions/" + name);
  }

  private static JsonObjectBuilder type(String name) {
    return JsonObjectBuilder.of("type", name);
  }

  private static JsonObjectBuilder text(String pattern, String description) {
    return type("string").put("pattern", pattern).put("description", description);
  }

  private static JsonObjectBuilder array(JsonObjectBuilder item, int least, int most) {
    return type("array").put("items", item).put("minItems", least).put("maxItems", most);
  }

  private static JsonObjectBuilder anyOf(JsonObjectBuilder... forms) {
    return JsonObjectBuilder.of("anyOf", List.of(forms));
  }
}
