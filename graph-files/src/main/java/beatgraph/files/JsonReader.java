package beatgraph.files;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import beatgraph.core.text.TextFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Builds a tree with positions from Jackson's tokens, keeping duplicate keys for the compiler. */
final class JsonReader {
  /** The values that one file may hold. A file of nothing but zeros would outgrow a small heap. */
  private static final int MOST_VALUES = 4_000_000;

  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING + 1)
                  .maxStringLength(Limits.FILE_BYTES)
                  .build())
          .build();

  private final TextFile file;
  private final JsonParser parser;
  private final Deque<Position> unclosed = new ArrayDeque<>();
  private int values;

  JsonReader(TextFile file) {
    this.file = file;
    parser = FACTORY.createParser(ObjectReadContext.empty(), file.text().toCharArray());
  }

  Value read() {
    try (parser) {
      if (parser.nextToken() == null) {
        throw new GraphException(file.position(0), "the file is empty");
      }
      Value root = value();
      if (parser.nextToken() != null) {
        throw new GraphException(here(), "more text follows the end; is there a } too many above?");
      }
      return root;
    } catch (JacksonException failure) {
      TokenStreamLocation location =
          Objects.requireNonNullElse(failure.getLocation(), parser.currentLocation());
      int index = (int) Math.max(0, Math.min(location.getCharOffset(), file.text().length()));
      String cause =
          SyntaxErrors.explain(failure.getOriginalMessage(), file.text(), index, unclosed.peek());
      throw new GraphException(file.position(index), cause);
    }
  }

  private Value value() {
    Position position = here();
    if (++values > MOST_VALUES) {
      throw new GraphException(position, "the file is past the limit of 4,000,000 values");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> new Value.Fields(nested(JsonToken.END_OBJECT, this::field), position);
      case START_ARRAY -> new Value.Items(nested(JsonToken.END_ARRAY, this::value), position);
      case VALUE_STRING -> new Value.Text(parser.getString(), position);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Value.Num(parser.getDoubleValue(), position);
      case VALUE_TRUE, VALUE_FALSE -> new Value.Flag(parser.getBooleanValue(), position);
      default -> new Value.Null(position);
    };
  }

  private Value.Field field() {
    Position position = here();
    String name = parser.currentName();
    parser.nextToken();
    return new Value.Field(name, value(), position);
  }

  private <T> List<T> nested(JsonToken end, Supplier<T> member) {
    unclosed.push(here());
    if (unclosed.size() > Limits.NESTING) {
      throw new GraphException(here(), "the nesting is deeper than the limit of " + Limits.NESTING);
    }
    List<T> members = new ArrayList<>();
    while (parser.nextToken() != end) {
      members.add(member.get());
    }
    unclosed.pop();
    return members;
  }

  private Position here() {
    return file.position((int) parser.currentTokenLocation().getCharOffset());
  }
}
