package beatgraph.files.pack;

import beatgraph.core.graph.Value;
import beatgraph.files.Json;
import java.util.List;
import java.util.function.Function;
import tools.jackson.core.io.NumberOutput;

/** Writes JSON as tightly as it goes, or as a person would lay it out. */
final class JsonFormatter {
  private static final int WIDTH = 100;

  private JsonFormatter() {}

  static String compact(Value value) {
    return line(value, "");
  }

  /** Returns text in which whatever fits on a line stands on one. */
  static String indented(Value value) {
    return block(value, "") + "\n";
  }

  private static String block(Value value, String indent) {
    String inner = indent + "  ";
    List<String> members = members(value, " ", member -> fitted(member, inner));
    if (members.isEmpty()) {
      return line(value, " ");
    }
    return enclosed(value, "\n" + inner + String.join(",\n" + inner, members) + "\n" + indent);
  }

  private static String fitted(Value value, String indent) {
    String line = line(value, " ");
    return indent.length() + line.length() <= WIDTH ? line : block(value, indent);
  }

  private static String line(Value value, String space) {
    if (value instanceof Value.Num number) {
      // Unlike the JDK's, Jackson's digits are the same on every Java version.
      return NumberOutput.toString(number.number(), true).replaceFirst("\\.0$", "");
    } else if (value instanceof Value.Items || value instanceof Value.Fields) {
      return enclosed(
          value, String.join("," + space, members(value, space, member -> line(member, space))));
    }
    return Json.write(value);
  }

  private static List<String> members(Value value, String space, Function<Value, String> layout) {
    if (value instanceof Value.Fields object) {
      return object.fields().stream()
          .map(field -> Json.write(field.name()) + ":" + space + layout.apply(field.value()))
          .toList();
    }
    return value instanceof Value.Items list
        ? list.items().stream().map(layout).toList()
        : List.of();
  }

  private static String enclosed(Value value, String members) {
    return value instanceof Value.Fields ? "{" + members + "}" : "[" + members + "]";
  }
}
