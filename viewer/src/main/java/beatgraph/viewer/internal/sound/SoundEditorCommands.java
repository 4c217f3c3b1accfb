package beatgraph.viewer.internal.sound;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.spectrogram.Drawing;
import beatgraph.audio.spectrogram.Fit;
import beatgraph.audio.spectrogram.Sonogram;
import beatgraph.audio.spectrogram.Spectrogram;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.math.Maths;
import beatgraph.files.Json;
import beatgraph.viewer.internal.http.PageMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Carries out the sound editor's commands. It keeps nothing: each names a {@code file} or brings a
 * {@code drawing}, so the page may be reloaded or opened twice.
 */
@SuppressWarnings("deprecation") // Sonogram is deprecated for users only.
public final class SoundEditorCommands {
  private static final int RATE = 48_000;
  private static final int LONGEST_SECONDS = 60;
  private static final int MOST_FITTED = 200;
  private static final int COLUMNS = 900;
  private static final int ROWS = 450;

  private final SoundFolder folder;

  public SoundEditorCommands(SoundFolder folder) {
    this.folder = folder;
  }

  /** Returns JSON, but for a picture and a sound. */
  public byte[] execute(String command, PageMessage message) throws IOException {
    return switch (command) {
      case "files" -> json(Map.of("names", folder.names(), "first", folder.first));
      case "open" -> json(open(message.text("file")));
      case "picture" -> picture(heard(message), message.number("seconds", 0, LONGEST_SECONDS));
      case "sound" -> floats(heard(message));
      case "fit" -> json(fit(message));
      case "brush" -> json(store(message, SoundFolder.BRUSH, brush(message), Map.of()));
      case "spec" -> json(spec(message));
      default -> throw new IllegalArgumentException("unknown command " + Messages.quote(command));
    };
  }

  /** Returns a file's length and strokes. A recording's strokes are those of the same name. */
  public Map<String, Object> open(String name) {
    List<String> warnings = new ArrayList<>();
    Drawing drawing = new Drawing(List.of());
    boolean hasOriginal = !name.isEmpty() && !Drawing.isNameOf(folder.pathOf(name));
    double seconds = hasOriginal ? read(name, warnings::add).seconds() : 0;
    if (!name.isEmpty()) {
      Path brush = folder.pathOf(hasOriginal ? SoundFolder.stemOf(name) + SoundFolder.BRUSH : name);
      if (!hasOriginal || Files.exists(brush)) {
        drawing = Drawing.read(brush);
        requireShort(drawing.seconds(), brush.toString());
      }
    }
    return Map.of(
        "stem", SoundFolder.stemOf(name),
        "hasOriginal", hasOriginal,
        "seconds", Math.max(seconds, drawing.seconds()),
        "brush", drawing.toJson(),
        "warnings", warnings);
  }

  private Waveform read(String name, Consumer<String> warnings) {
    Path path = folder.pathOf(name);
    try {
      Waveform sound =
          name.toLowerCase(Locale.ROOT).endsWith(SoundFolder.SPEC)
              ? Spectrogram.read(path).synthesize()
              : Waveform.read(path, warnings);
      requireShort(sound.seconds(), path.toString());
      return sound;
    } catch (IOException failure) {
      throw new GraphException(Position.of(path.toString()), Messages.cause(failure));
    }
  }

  private static void requireShort(double seconds, String what) {
    if (seconds > LONGEST_SECONDS) {
      throw new GraphException(
          Position.of(what),
          "it passes the editor's limit of " + LONGEST_SECONDS + " s; cut out one sound");
    }
  }

  private Waveform source(PageMessage message) {
    if (!message.text("file").isEmpty()) {
      return read(message.text("file"), toldWhenOpened -> {});
    }
    return drawing(message).synthesize(RATE);
  }

  private static Drawing drawing(PageMessage message) {
    Drawing drawing = Drawing.of(message.value("drawing"));
    requireShort(drawing.seconds(), "the drawing");
    return drawing;
  }

  private static byte[] brush(PageMessage message) {
    return drawing(message).toJson().getBytes(StandardCharsets.UTF_8);
  }

  private Waveform heard(PageMessage message) throws IOException {
    Waveform sound = source(message);
    return (message.flag("isCompact") ? decode(encode(sound, message)) : sound).at(RATE);
  }

  private static byte[] encode(Waveform sound, PageMessage message) {
    Spectrogram spectrogram = Spectrogram.analyze(sound);
    return message.flag("isCompact")
        ? spectrogram.toCompactBytes(message.number("quality", 0, 90))
        : spectrogram.toBytes();
  }

  private static Waveform decode(byte[] spec) throws IOException {
    return Spectrogram.read(new ByteArrayInputStream(spec)).synthesize();
  }

  private Map<String, Object> spec(PageMessage message) throws IOException {
    Waveform sound = source(message);
    byte[] bytes = encode(sound, message);
    return store(
        message, SoundFolder.SPEC, bytes, Map.of("error", decode(bytes).errorAgainst(sound)));
  }

  /** Returns a file's size with other facts, and writes it if the message has {@code saveAs}. */
  private Map<String, Object> store(
      PageMessage message, String ending, byte[] content, Map<String, Object> facts) {
    if (message.fields().get("saveAs").isPresent()) {
      folder.write(message.text("saveAs"), ending, content);
    }
    Map<String, Object> reply = new HashMap<>(facts);
    reply.put("bytes", content.length);
    return reply;
  }

  private Map<String, Object> fit(PageMessage message) throws IOException {
    Fit fit = Fit.of(source(message), (int) message.number("strokes", 1, MOST_FITTED));
    return Map.of("brush", fit.drawing().toJson(), "error", fit.error());
  }

  /** Returns a byte a pixel, row by row: the half decibels under a sine of amplitude 1. */
  private static byte[] picture(Waveform sound, double seconds) {
    int frames = Math.max(1, (int) (seconds * RATE));
    Waveform shown =
        new Waveform(
            RATE, Arrays.copyOf(sound.left(), frames), Arrays.copyOf(sound.right(), frames));
    Sonogram sonogram = new Sonogram(shown, COLUMNS, ROWS);
    byte[] pixels = new byte[COLUMNS * ROWS];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (byte) Maths.clamp(-2 * sonogram.decibels(i % COLUMNS, i / COLUMNS), 0, 255);
    }
    return pixels;
  }

  /** Returns the left channel's floats, then the right's. */
  private static byte[] floats(Waveform sound) {
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * sound.frames() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(sound.left()).put(sound.right());
    return bytes.array();
  }

  private static byte[] json(Map<String, Object> reply) {
    return Json.write(reply).getBytes(StandardCharsets.UTF_8);
  }
}
