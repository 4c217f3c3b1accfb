package beatgraph.viewer.internal.http;

import beatgraph.core.graph.Value;
import beatgraph.core.text.TextFile;
import beatgraph.files.Json;
import java.util.List;

/** A message from a page. A missing or misshapen field is an {@link IllegalArgumentException}. */
public record PageMessage(Value.Fields fields) {
  public static PageMessage parse(String text) {
    if (Json.read(TextFile.of("message", text)) instanceof Value.Fields fields) {
      return new PageMessage(fields);
    }
    throw new IllegalArgumentException("a message is an object");
  }

  public Value value(String key) {
    return fields
        .get(key)
        .orElseThrow(() -> new IllegalArgumentException("the message lacks " + key));
  }

  /** Returns empty text if there is none. */
  public String text(String key) {
    return fields.get(key).orElse(null) instanceof Value.Text text ? text.text() : "";
  }

  public boolean flag(String key) {
    return fields.get(key).orElse(null) instanceof Value.Flag flag && flag.isOn();
  }

  public double number(String key) {
    if (value(key) instanceof Value.Num number && Double.isFinite(number.number())) {
      return number.number();
    }
    throw new IllegalArgumentException(key + " is a number");
  }

  /** Returns a number that lies in a range. */
  public double number(String key, int least, int most) {
    double number = number(key);
    if (number < least || number > most) {
      throw new IllegalArgumentException(key + " is from " + least + " to " + most);
    }
    return number;
  }

  /** Returns an empty list if there is none. */
  public List<String> texts(String key) {
    return fields.get(key).orElse(null) instanceof Value.Items list
        ? list.items().stream()
            .map(item -> item instanceof Value.Text text ? text.text() : Json.write(item))
            .toList()
        : List.of();
  }
}
