package beatgraph.core.graph;

import beatgraph.core.graph.Value.Field;
import beatgraph.core.graph.Value.Fields;
import beatgraph.core.graph.Value.Items;
import beatgraph.core.internal.text.Messages;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes copies of a graph's tree with one input changed. */
final class GraphEdits {
  private GraphEdits() {}

  static List<Field> withInput(List<Field> nodes, String id, Field input) {
    List<String> ids = nodes.stream().map(Field::name).toList();
    List<String> path = ids.contains(id) ? List.of(id) : List.of(id.split("/", -1));
    int index = ids.indexOf(path.get(0));
    Value changed = index < 0 ? null : at(nodes.get(index).value(), rest(path), input);
    if (changed == null) {
      throw new GraphException(input.position(), Messages.unknown("node", id, ids));
    }
    List<Field> copy = new ArrayList<>(nodes);
    copy.set(index, new Field(path.get(0), changed, nodes.get(index).position()));
    return copy;
  }

  static Fields withDefault(Fields declared, Field input) {
    Value old = declared.get(input.name()).orElse(null);
    if (old == null) {
      List<String> names = declared.fields().stream().map(Field::name).toList();
      throw new GraphException(input.position(), Messages.unknown("input", input.name(), names));
    }
    if (old instanceof Fields description && description.get("type").isEmpty()) {
      Fields changed = description.with(new Field("default", input.value(), input.position()));
      return declared.with(new Field(input.name(), changed, input.position()));
    }
    return declared.with(input);
  }

  /** Returns the changed value, or null if the path leads nowhere. */
  private static @Nullable Value at(Value value, List<String> path, Field input) {
    if (path.isEmpty()) {
      return value instanceof Fields node ? node.with(input) : null;
    }
    String step = path.get(0);
    if (value instanceof Fields fields) {
      Value inner = fields.get(step).map(old -> at(old, rest(path), input)).orElse(null);
      return inner == null ? null : fields.with(new Field(step, inner, inner.position()));
    }
    if (value instanceof Items list && step.matches("[0-9]{1,9}")) {
      int index = Integer.parseInt(step);
      List<Value> items = new ArrayList<>(list.items());
      Value inner = index < items.size() ? at(items.get(index), rest(path), input) : null;
      if (inner != null) {
        items.set(index, inner);
        return new Items(items, list.position());
      }
    }
    return null;
  }

  private static List<String> rest(List<String> path) {
    return path.subList(1, path.size());
  }
}
