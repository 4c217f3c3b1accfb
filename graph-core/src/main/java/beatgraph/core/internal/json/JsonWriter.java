package beatgraph.core.internal.json;

import beatgraph.core.graph.Value;
import beatgraph.core.internal.text.Decimals;
import java.io.StringWriter;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Writes values as JSON text. */
public final class JsonWriter {
  private static final JsonFactory FACTORY = new JsonFactory();

  private static final ObjectWriteContext INDENTED =
      new ObjectWriteContext.Base() {
        @Override
        public PrettyPrinter getPrettyPrinter() {
          Separators colon =
              Separators.createDefaultInstance()
                  .withObjectNameValueSpacing(Separators.Spacing.AFTER);
          return new DefaultPrettyPrinter(colon)
              .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        }
      };

  private JsonWriter() {}

  /** Writes what {@link Value#of} takes, on one line. */
  public static String write(Object value) {
    return write(Value.of(value), ObjectWriteContext.empty());
  }

  /** Writes what {@link Value#of} takes, indented. */
  public static String writeIndented(Object value) {
    return write(Value.of(value), INDENTED);
  }

  private static String write(Value value, ObjectWriteContext layout) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(layout, text)) {
      write(value, out);
    }
    return text.toString();
  }

  private static void write(Value value, JsonGenerator out) {
    if (value instanceof Value.Num number) {
      out.writeNumber(Decimals.format(number.number()));
    } else if (value instanceof Value.Flag flag) {
      out.writeBoolean(flag.isOn());
    } else if (value instanceof Value.Text text) {
      out.writeString(text.text());
    } else if (value instanceof Value.Items list) {
      out.writeStartArray();
      list.items().forEach(item -> write(item, out));
      out.writeEndArray();
    } else if (value instanceof Value.Fields object) {
      out.writeStartObject();
      object.fields().forEach(field -> write(field.value(), out.writeName(field.name())));
      out.writeEndObject();
    } else {
      out.writeNull();
    }
  }
}
