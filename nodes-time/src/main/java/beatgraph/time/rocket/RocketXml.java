package beatgraph.time.rocket;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.text.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** The tracks of an editor's XML file, by name. */
record RocketXml(Map<String, RocketTrack> tracks) {
  private static final String ROOT = "<beatgraph>";
  private static final Pattern PROLOGUE =
      Pattern.compile("(?is)<\\?xml.*?\\?>|<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*+)?>");

  /**
   * Reads every {@code track} element at any depth. Some editors write no root, so the text gets
   * one. The document type is blanked out, so no entity is ever defined, let alone resolved.
   */
  static RocketXml read(Path file) throws IOException {
    String text =
        PROLOGUE
            .matcher(TextFile.read(file).text())
            .replaceAll(found -> found.group().replaceAll("[^\n]", " "));
    TrackXmlHandler handler = new TrackXmlHandler(file.toString());
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      reader.setContentHandler(handler);
      reader.setErrorHandler(handler);
      reader.parse(new InputSource(new StringReader(ROOT + text + ROOT.replace("<", "</"))));
    } catch (SAXParseException bad) {
      handler.error(
          bad.getLineNumber(),
          bad.getColumnNumber(),
          String.valueOf(bad.getMessage()).replace("\"beatgraph\"", "root"));
    } catch (SAXException | ParserConfigurationException failure) {
      throw new IOException("it is not XML that can be read", failure);
    }
    if (!handler.problems.isEmpty()) {
      throw new GraphException(handler.problems);
    }
    if (text.isBlank()) {
      throw new IOException("the file is empty");
    }
    Map<String, RocketTrack> tracks = new LinkedHashMap<>();
    handler.keys.forEach((name, keys) -> tracks.put(name, new RocketTrack(keys)));
    return new RocketXml(tracks);
  }

  private static final class TrackXmlHandler extends DefaultHandler {
    final Map<String, List<RocketTrack.RocketKey>> keys = new LinkedHashMap<>();
    final List<Problem> problems = new ArrayList<>();
    private final String file;
    private @Nullable List<RocketTrack.RocketKey> track;
    private @Nullable Locator locator;

    TrackXmlHandler(String file) {
      this.file = file;
    }

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    public void startElement(String uri, String local, String element, Attributes attributes) {
      try {
        if (element.equalsIgnoreCase("track")) {
          track = keys.computeIfAbsent(attribute(attributes, "name"), name -> new ArrayList<>());
        } else if (element.equalsIgnoreCase("key") && track != null) {
          track.add(keyOf(attributes));
        }
      } catch (IllegalArgumentException bad) {
        Locator at = requireNonNull(locator);
        error(at.getLineNumber(), at.getColumnNumber(), element + ": " + bad.getMessage());
      }
    }

    @Override
    public void endElement(String uri, String local, String element) {
      track = element.equalsIgnoreCase("track") ? null : track;
    }

    void error(int line, int column, String message) {
      int own = Math.max(1, line == 1 ? column - ROOT.length() : column);
      problems.add(Problem.error(new Position(file, Math.max(1, line), own), message));
    }

    private static RocketTrack.RocketKey keyOf(Attributes attributes) {
      double row = Decimals.parse(attribute(attributes, "row"));
      float value = (float) Decimals.parse(attribute(attributes, "value"));
      double type = Decimals.parse(attribute(attributes, "interpolation"));
      if (row != (int) row || !Float.isFinite(value)) {
        throw new IllegalArgumentException(
            "the row must be a whole number, and the value fit a float");
      } else if (type != (int) type || type < 0 || type > RocketTrack.LAST_TYPE) {
        throw new IllegalArgumentException("the interpolation is 0, 1, 2 or 3");
      }
      return new RocketTrack.RocketKey((int) row, value, (int) type);
    }

    private static String attribute(Attributes attributes, String name) {
      for (int i = 0; i < attributes.getLength(); i++) {
        if (attributes.getQName(i).equalsIgnoreCase(name)) {
          return attributes.getValue(i);
        }
      }
      throw new IllegalArgumentException("it has no " + Messages.quote(name));
    }
  }
}
