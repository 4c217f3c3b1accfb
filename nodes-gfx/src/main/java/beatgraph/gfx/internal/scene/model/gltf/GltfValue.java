package beatgraph.gfx.internal.scene.model.gltf;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A value of a glTF file's JSON, which may be absent. Any error in it is thrown as a {@link
 * GraphException} at its line.
 *
 * @param path its JSON path, such as {@code meshes[0].primitives}
 */
record GltfValue(@Nullable Value value, String path, Position position) {
  boolean isPresent() {
    return value != null && !(value instanceof Value.Null);
  }

  /** Returns a member, whose name may be in any case. */
  GltfValue get(String name) {
    if (isPresent() && !(value instanceof Value.Fields)) {
      throw error("expected an object");
    }
    Value member = value instanceof Value.Fields fields ? fields.get(name).orElse(null) : null;
    return new GltfValue(
        member,
        path.isEmpty() ? name : path + "." + name,
        member == null ? position : member.position());
  }

  GltfValue extension(String name) {
    return get("extensions").get(name);
  }

  int size() {
    if (isPresent() && !(value instanceof Value.Items)) {
      throw error("expected a list");
    }
    return value instanceof Value.Items list ? list.items().size() : 0;
  }

  GltfValue item(int index) {
    Value item = ((Value.Items) requireNonNull(value)).items().get(index);
    return new GltfValue(item, path + "[" + index + "]", item.position());
  }

  List<GltfValue> items() {
    return IntStream.range(0, size()).mapToObj(this::item).toList();
  }

  String text() {
    if (value instanceof Value.Text text) {
      return text.text();
    }
    throw error(isPresent() ? "expected one value" : "it is missing");
  }

  String text(String otherwise) {
    return isPresent() ? text() : otherwise;
  }

  double number() {
    try {
      return Decimals.parse(text());
    } catch (IllegalArgumentException bad) {
      throw error(String.valueOf(bad.getMessage()));
    }
  }

  double number(double otherwise) {
    return isPresent() ? number() : otherwise;
  }

  /** Returns as many numbers as the default has. */
  double[] numbers(double... otherwise) {
    if (isPresent() && size() != otherwise.length) {
      throw error("expected " + otherwise.length + " numbers, not " + size());
    }
    return isPresent() ? items().stream().mapToDouble(GltfValue::number).toArray() : otherwise;
  }

  int count() {
    double number = number();
    if (number < 0 || number > Integer.MAX_VALUE || number != Math.rint(number)) {
      throw error(text() + " is out of range; expected a whole number from 0");
    }
    return (int) number;
  }

  int count(int otherwise) {
    return isPresent() ? count() : otherwise;
  }

  /** Blender writes a flag as true or false, or in older versions as 1 or 0. */
  boolean flag() {
    String text = text("false").strip();
    return text.equalsIgnoreCase("true") || (!text.equalsIgnoreCase("false") && number() != 0);
  }

  /** Returns the constant with this name, in any case and without its underscores. */
  <E extends Enum<E>> E choice(List<E> choices) {
    List<String> names = choices.stream().map(Messages::camelCase).toList();
    return choices.stream()
        .filter(each -> Messages.camelCase(each).equalsIgnoreCase(text().strip()))
        .findFirst()
        .orElseThrow(() -> error(Messages.unknown("choice", text(), names)));
  }

  /** Returns this number, after checking that it is an index into a list. */
  int indexIn(GltfValue list) {
    if (count() >= list.size()) {
      throw error(count() + " is out of range: the file has " + list.size() + " " + list.path);
    }
    return count();
  }

  /** Returns the item of a list at this index. */
  GltfValue in(GltfValue list) {
    return list.item(indexIn(list));
  }

  GraphException error(String message) {
    return new GraphException(position, path + ": " + message);
  }

  Problem warning(String message) {
    return Problem.warning(position, path + ": " + message);
  }
}
