package beatgraph.core.internal.json;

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
import tools.jackson.core.TokenStreamLocation;

/**
 * The one reader of JSON. It builds a tree with positions from Jackson's tokens, and keeps
 * duplicate keys for the caller to judge.
 */
public final class JsonReader {
  /** The values that one file may hold. A file of nothing but zeros would outgrow a small heap. */
  private static final int MOST_VALUES = 4_000_000;

  private final TextFile file;
  private final int start;
  private final JsonDialect dialect;
  private final JsonParser parser;
  private final Deque<Position> unclosed = new ArrayDeque<>();
  private int values;

  private JsonReader(TextFile file, int start, int end, JsonDialect dialect) {
    this.file = file;
    this.start = start;
    this.dialect = dialect;
    char[] text = new char[end - start];
    file.text().getChars(start, end, text, 0);
    parser = dialect.tokens(text);
  }

  /**
   * Reads one of beatgraph's own files, which holds one value.
   *
   * @throws GraphException at the first mistake in the syntax
   */
  public static Value read(TextFile file) {
    return new JsonReader(file, 0, file.text().length(), JsonDialect.OWN).wholeFile();
  }

  /**
   * Reads the object that starts a stretch of another program's file. Such files mix up numbers,
   * flags and text, so all three are read as text.
   *
   * @param what the object's name in a message
   * @throws GraphException at the first mistake in the syntax
   */
  public static Value.Fields readForeign(TextFile file, int start, int end, String what) {
    return new JsonReader(file, start, end, JsonDialect.FOREIGN).firstObject(what);
  }

  private Value wholeFile() {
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
          JsonErrors.explain(failure.getOriginalMessage(), file.text(), index, unclosed.peek());
      throw new GraphException(file.position(index), cause);
    }
  }

  private Value.Fields firstObject(String what) {
    try (parser) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new GraphException(file.position(start), what + " is not JSON: it must start with {");
      }
      return (Value.Fields) value();
    } catch (JacksonException failure) {
      long offset =
          failure.getLocation() == null ? 0 : Math.max(0, failure.getLocation().getCharOffset());
      throw new GraphException(
          file.position(start + (int) offset),
          what + " is not JSON: " + JsonErrors.shorten(failure.getOriginalMessage()));
    }
  }

  private Value value() {
    Position position = here();
    if (dialect == JsonDialect.OWN && ++values > MOST_VALUES) {
      throw new GraphException(position, "the file is past the limit of 4,000,000 values");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> new Value.Fields(nested(JsonToken.END_OBJECT, this::field), position);
      case START_ARRAY -> new Value.Items(nested(JsonToken.END_ARRAY, this::value), position);
      case VALUE_NULL -> new Value.Null(position);
      default -> scalar(position);
    };
  }

  private Value scalar(Position position) {
    JsonToken token = parser.currentToken();
    if (dialect == JsonDialect.FOREIGN || token == JsonToken.VALUE_STRING) {
      return new Value.Text(parser.getString(), position);
    }
    return token.isBoolean()
        ? new Value.Flag(parser.getBooleanValue(), position)
        : new Value.Num(parser.getDoubleValue(), position);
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
    return file.position(start + (int) parser.currentTokenLocation().getCharOffset());
  }
}
