package beatgraph.files.internal.manual;

import beatgraph.core.internal.json.JsonWriter;
import beatgraph.core.internal.port.Notation;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.node.Catalogue;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.PortInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes node types, from what their ports declare. */
public final class NodeManual {
  /** The catalogue whose types each have a picture in the manual. */
  private static final String ILLUSTRATED = "Picture";

  private NodeManual() {}

  /** Returns a type as the maps and lists that {@link JsonWriter} writes. */
  public static Map<String, Object> data(NodeType type) {
    return JsonObjectBuilder.of("type", type.name())
        .put("help", type.help())
        .put("inputs", type.inputs().stream().map(NodeManual::data).toList())
        .put("outputs", type.outputs().stream().map(NodeManual::data).toList())
        .putIf(type.isOpen(), "open", true)
        .map();
  }

  /** Returns a port as the maps and lists that {@link JsonWriter} writes. */
  public static Map<String, Object> data(PortInfo port) {
    JsonObjectBuilder members =
        JsonObjectBuilder.of("name", port.name()).put("kind", port.kind()).put("help", port.help());
    port.initial().ifPresent(initial -> members.put("default", initial));
    return members
        .putIf(notationOf(port) == Notation.VECTOR, "size", port.size())
        .putIf(!port.unit().isEmpty(), "unit", port.unit())
        .putIf(Double.isFinite(port.min()), "min", port.min())
        .putIf(Double.isFinite(port.max()), "max", port.max())
        .putIf(port.usualMin() > port.min(), "usualMin", port.usualMin())
        .putIf(port.usualMax() < port.max(), "usualMax", port.usualMax())
        .putIf(port.isWhole(), "whole", true)
        .putIf(port.isSetting(), "setting", true)
        .putIf(port.isRequired(), "required", true)
        .putIf(!port.choices().isEmpty(), "choices", port.choices())
        .putIf(
            notationOf(port) == Notation.LIST,
            "columns",
            port.columns().stream().map(NodeManual::data).toList())
        .map();
  }

  /** Returns one line for each type, under its catalogue's title, for a terminal. */
  public static String summary(NodeTypes types) {
    int width = types.names().stream().mapToInt(String::length).max().orElse(0);
    StringJoiner text = new StringJoiner("\n");
    for (Catalogue catalogue : inOrder(types)) {
      text.add((text.length() == 0 ? "" : "\n") + catalogue.title());
      catalogue
          .types()
          .forEach(type -> text.add("  " + pad(type.name(), width) + "  " + type.help()));
    }
    return text.toString();
  }

  /** Returns a type and its ports, for a terminal. */
  public static String text(NodeType type) {
    StringJoiner text = new StringJoiner("\n").add(type.name() + ": " + type.help());
    List<List<String>> inputs = rows(type.inputs(), "");
    List<List<String>> outputs = rows(type.outputs(), "");
    int width =
        Stream.concat(inputs.stream(), outputs.stream())
            .mapToInt(row -> row.get(0).length())
            .max()
            .orElse(0);
    for (List<List<String>> rows : List.of(inputs, outputs)) {
      for (List<String> row : rows) {
        if (row.equals(rows.get(0))) {
          text.add(rows.equals(outputs) ? "\nOutputs" : "\nInputs");
        }
        String initial = row.get(2).isEmpty() ? "" : " [" + row.get(2) + "]";
        text.add("  " + pad(row.get(0), width) + "  " + row.get(1) + initial);
        text.add("  " + pad("", width) + "  " + row.get(3));
      }
    }
    return text.toString();
  }

  /** Returns the manual's page on all types. */
  public static String markdown(NodeTypes types) {
    StringJoiner page = new StringJoiner("\n", "", "\n").add("# Nodes\n");
    page.add("`./beatgraph nodes --markdown` writes this page from the nodes' own declarations.");
    page.add("A node's first output is its default. Any input but a setting can be wired.\n");
    for (Catalogue catalogue : inOrder(types)) {
      page.add(
          catalogue.types().stream()
              .map(type -> "[" + type.name() + "](#" + type.name().toLowerCase(Locale.ROOT) + ")")
              .collect(Collectors.joining(", ", "- **" + catalogue.title() + ":** ", "")));
    }
    for (Catalogue catalogue : inOrder(types)) {
      page.add("\n## " + catalogue.title());
      for (NodeType type : catalogue.types()) {
        page.add("\n### " + type.name() + "\n\n" + type.help() + "\n");
        if (catalogue.title().equals(ILLUSTRATED)) {
          page.add("![" + type.name() + "](img/nodes/" + type.name() + ".jpg)\n");
        }
        page.add("| Port | Kind | Default | Meaning |\n|---|---|---|---|");
        rows(type.inputs(), "").forEach(row -> page.add(tableRow("", row)));
        rows(type.outputs(), "").forEach(row -> page.add(tableRow("→ ", row)));
      }
    }
    return page.toString();
  }

  /** The class path's order differs from one build to another, so this one goes by title. */
  private static List<Catalogue> inOrder(NodeTypes types) {
    return types.catalogues().stream()
        .sorted(Comparator.comparing(Catalogue::title).reversed())
        .toList();
  }

  private static String tableRow(String mark, List<String> row) {
    String initial = row.get(2).isEmpty() ? "" : "`" + row.get(2) + "`";
    return Stream.of(mark + "`" + row.get(0) + "`", row.get(1), initial, row.get(3))
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  /** Returns the name, kind, default and help of each port, and of each column of a list. */
  private static List<List<String>> rows(List<PortInfo> ports, String prefix) {
    List<List<String>> rows = new ArrayList<>();
    for (PortInfo port : ports) {
      String help = port.help();
      if (!port.choices().isEmpty()) {
        help += " One of " + String.join(", ", port.choices()) + ".";
      }
      rows.add(
          List.of(
              prefix + port.name(),
              kindOf(port),
              port.initial().map(JsonWriter::write).orElse(""),
              help));
      rows.addAll(rows(port.columns(), prefix + port.name() + "[]."));
    }
    return rows;
  }

  private static String kindOf(PortInfo port) {
    StringJoiner kind = new StringJoiner(", ");
    kind.add(
        port.isWhole()
            ? "whole number"
            : PortTypes.of(port.kind()).name()
                + (notationOf(port) == Notation.VECTOR ? " of " + port.size() : ""));
    String unit = port.unit().isEmpty() ? "" : " " + port.unit();
    if (Double.isFinite(port.max())) {
      kind.add(Decimals.format(port.min()) + " to " + Decimals.format(port.max()) + unit);
    } else if (notationOf(port) == Notation.TIME && port.min() > 0) {
      kind.add("above 0");
    } else if (Double.isFinite(port.min())) {
      kind.add("from " + Decimals.format(port.min()) + unit);
    } else if (!unit.isEmpty()) {
      kind.add(port.unit());
    }
    if (port.isSetting()) {
      kind.add("setting");
    }
    return port.isRequired() ? kind.add("required").toString() : kind.toString();
  }

  private static Notation notationOf(PortInfo port) {
    return PortTypes.of(port.kind()).notation();
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(width - text.length());
  }
}
