package beatgraph.viewer;

import beatgraph.core.graph.Value;
import beatgraph.core.text.TextFile;
import beatgraph.files.Json;
import java.util.List;

/** A message from a page. A missing or misshapen field is an {@link IllegalArgumentException}. */
record Message(Value.Fields fields) {
  static Message parse(String text) {
    if (Json.read(TextFile.of("message", text)) instanceof Value.Fields fields) {
      return new Message(fields);
    }
    throw new IllegalArgumentException("a message is an object");
  }

  Value value(String key) {
    return fields
        .get(key)
        .orElseThrow(() -> new IllegalArgumentException("the message lacks " + key));
  }

  /** Returns empty text if there is none. */
  String text(String key) {
    return fields.get(key).orElse(null) instanceof Value.Text text ? text.text() : "";
  }

  boolean flag(String key) {
    return fields.get(key).orElse(null) instanceof Value.Flag flag && flag.isOn();
  }

  double number(String key) {
    if (value(key) instanceof Value.Num number && Double.isFinite(number.number())) {
      return number.number();
    }
    throw new IllegalArgumentException(key + " is a number");
  }

  /** Returns a number that lies in a range. */
  double number(String key, int least, int most) {
    double number = number(key);
    if (number < least || number > most) {
      throw new IllegalArgumentException(key + " is from " + least + " to " + most);
    }
    return number;
  }

  /** Returns an empty list if there is none. */
  List<String> texts(String key) {
    return fields.get(key).orElse(null) instanceof Value.Items list
        ? list.items().stream()
            .map(item -> item instanceof Value.Text text ? text.text() : Json.write(item))
            .toList()
        : List.of();
  }
}
