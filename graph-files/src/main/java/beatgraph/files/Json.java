package beatgraph.files;

import beatgraph.core.graph.Value;
import beatgraph.core.internal.json.JsonReader;
import beatgraph.core.internal.json.JsonWriter;
import beatgraph.core.text.TextFile;

/** Converts between JSON text and values. */
public final class Json {
  private Json() {}

  /**
   * Reads one value, with its positions. Comments and trailing commas are allowed.
   *
   * @throws GraphException at the first mistake in the syntax
   */
  public static Value read(TextFile file) {
    return JsonReader.read(file);
  }

  /** Writes what {@link Value#of} takes, on one line. */
  public static String write(Object value) {
    return JsonWriter.write(value);
  }

  /** Writes what {@link Value#of} takes, indented. */
  public static String writeIndented(Object value) {
    return JsonWriter.writeIndented(value);
  }
}
