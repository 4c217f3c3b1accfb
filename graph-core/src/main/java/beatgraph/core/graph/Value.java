package beatgraph.core.graph;

import beatgraph.core.internal.text.Messages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What is written for an input, in the shapes of JSON. Text that starts with {@code @} is a wire,
 * text that starts with {@code =} an expression, and fields with a {@code type} an inline node.
 */
public sealed interface Value {
  /** Returns where the value is written. */
  Position position();

  /** No value: the input keeps its default. */
  record Null(Position position) implements Value {}

  /** A number. */
  record Num(double number, Position position) implements Value {}

  /** True or false. */
  record Flag(boolean isOn, Position position) implements Value {}

  /** Text, a wire or an expression. */
  record Text(String text, Position position) implements Value {}

  /** A list, a vector or a colour. */
  record Items(List<Value> items, Position position) implements Value {
    /** Copies the items. */
    public Items {
      items = List.copyOf(items);
    }
  }

  /** Named values, in the order written. */
  record Fields(List<Field> fields, Position position) implements Value {
    /** Copies the fields. */
    public Fields {
      fields = List.copyOf(fields);
    }

    /** Returns the first value with this name, in any letter case. */
    public Optional<Value> get(String name) {
      for (Field field : fields) {
        if (field.name().equalsIgnoreCase(name)) {
          return Optional.of(field.value());
        }
      }
      return Optional.empty();
    }

    /** Returns a copy in which the field takes the place of any with its name, in any case. */
    public Fields with(Field field) {
      List<Field> changed = new ArrayList<>(fields);
      changed.replaceAll(old -> old.name().equalsIgnoreCase(field.name()) ? field : old);
      if (get(field.name()).isEmpty()) {
        changed.add(field);
      }
      return new Fields(changed, position);
    }
  }

  /** One named value. The position is that of the name. */
  record Field(String name, Value value, Position position) {}

  /**
   * Converts a number, boolean, string, enum constant, path, {@link Time}, {@code double[]}, list
   * or map.
   *
   * @throws IllegalArgumentException for any other object
   */
  static Value of(Object object) {
    Position here = Position.CODE;
    if (object instanceof Value value) {
      return value;
    } else if (object instanceof Number number) {
      return new Num(number.doubleValue(), here);
    } else if (object instanceof Boolean flag) {
      return new Flag(flag, here);
    } else if (object instanceof Enum<?> constant) {
      return new Text(Messages.camelCase(constant), here);
    } else if (object instanceof String || object instanceof Time || object instanceof Path) {
      return new Text(object.toString(), here);
    } else if (object instanceof double[] numbers) {
      return of(Arrays.stream(numbers).boxed().toList());
    } else if (object instanceof List<?> list) {
      return new Items(list.stream().map(Value::of).toList(), here);
    } else if (object instanceof Map<?, ?> map) {
      List<Field> fields = new ArrayList<>();
      map.forEach((name, value) -> fields.add(new Field(name.toString(), of(value), here)));
      return new Fields(fields, here);
    }
    throw new IllegalArgumentException("a graph cannot hold a " + object.getClass().getName());
  }
}
