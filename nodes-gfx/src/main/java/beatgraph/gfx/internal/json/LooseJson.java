package beatgraph.gfx.internal.json;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import beatgraph.core.text.TextFile;
import beatgraph.gfx.internal.glsl.Listing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads JSON as loosely as people write it, with the position of each value. */
public final class LooseJson {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
          .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).maxStringLength(Limits.ASSET_BYTES).build())
          .build();

  private final TextFile file;
  private final int start;
  private final JsonParser parser;

  private LooseJson(TextFile file, int start, JsonParser parser) {
    this.file = file;
    this.start = start;
    this.parser = parser;
  }

  /** Returns the graph in a resource beside a class. */
  public static Graph graphIn(Class<?> owner, String resource) {
    TextFile file = TextFile.of(resource, Listing.ofResource(owner, resource).text());
    return Graph.of(read(file, 0, file.text().length(), "the graph"), Path.of(""));
  }

  /**
   * Reads the object in a stretch of the file's text.
   *
   * @param what its name in a message
   */
  public static Value.Fields read(TextFile file, int start, int end, String what) {
    try (JsonParser parser =
        FACTORY.createParser(ObjectReadContext.empty(), file.text().substring(start, end))) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new GraphException(file.position(start), what + " is not JSON: it must start with {");
      }
      return (Value.Fields) new LooseJson(file, start, parser).value();
    } catch (JacksonException bad) {
      int offset =
          bad.getLocation() == null ? 0 : (int) Math.max(0, bad.getLocation().getCharOffset());
      String cause =
          bad.getOriginalMessage()
              .replaceAll(" \\((?:code|start|for root) .*?\\)(?=\\)|$)|\\s*\\n.*", "");
      throw new GraphException(
          file.position(start + offset), what + " is not JSON: " + cause);
    }
  }

  private Value value() {
    Position at = here();
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        List<Value.Field> fields = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String name = parser.currentName();
          Position key = here();
          parser.nextToken();
          fields.add(new Value.Field(name, value(), key));
        }
        return new Value.Fields(fields, at);
      }
      case START_ARRAY -> {
        List<Value> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value());
        }
        return new Value.Items(items, at);
      }
      case VALUE_NULL -> {
        return new Value.Null(at);
      }
      default -> {
        // Files mix up numbers, flags and text, so all are read as text.
        return new Value.Text(parser.getString(), at);
      }
    }
  }

  private Position here() {
    return file.position(start + (int) parser.currentTokenLocation().getCharOffset());
  }
}
