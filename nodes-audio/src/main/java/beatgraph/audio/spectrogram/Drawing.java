package beatgraph.audio.spectrogram;

import beatgraph.audio.file.Waveform;
import beatgraph.audio.internal.brush.BrushVoice;
import beatgraph.audio.internal.brush.PreparedDrawing;
import beatgraph.audio.internal.brush.StrokePath;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A sound as strokes in time and frequency: a {@code .brush.json} file. */
public record Drawing(List<Stroke> strokes) {
  /** The most strokes. */
  public static final int MOST_STROKES = 4096;

  /** The latest time, in seconds. */
  public static final int LONGEST = 600;

  private static final int MOST_PARTIALS = 65_536;
  private static final int MOST_PARTIAL_SECONDS = 20_000;

  /**
   * Checks that the drawing can be synthesised in reasonable time.
   *
   * @throws IllegalArgumentException with the cause, in words for the user
   */
  public Drawing {
    strokes = List.copyOf(strokes);
    if (strokes.size() > MOST_STROKES) {
      throw new IllegalArgumentException(
          "the drawing passes the limit of " + MOST_STROKES + " strokes");
    } else if (strokes.stream().mapToLong(StrokeGeometry::partialsOf).sum() > MOST_PARTIALS
        || strokes.stream()
                .mapToDouble(
                    stroke -> StrokeGeometry.partialsOf(stroke) * (stroke.end() - stroke.start()))
                .sum()
            > MOST_PARTIAL_SECONDS) {
      throw new IllegalArgumentException(
          "the drawing passes the limit of "
              + MOST_PARTIALS
              + " partials, or of "
              + MOST_PARTIAL_SECONDS
              + " seconds of them; use fewer harmonics or less width");
    }
  }

  /** Returns whether the file's name is that of a drawing. */
  public static boolean isNameOf(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".json");
  }

  /**
   * Reads a file, with the JSON reader of the graph formats on the class path.
   *
   * @throws GraphException with each mistake and its place
   */
  public static Drawing read(Path path) {
    return of(GraphFormat.load(path).root());
  }

  /**
   * Reads a file's content.
   *
   * @throws GraphException with each mistake and its place
   */
  public static Drawing of(Value json) {
    return new DrawingReader().read(json);
  }

  /** Returns the file's content: a stroke a line, with nothing that is the default. */
  public String toJson() {
    return DrawingWriter.write(this);
  }

  /** Returns when the last stroke that sounds ends. */
  public double seconds() {
    return strokes.stream()
        .filter(stroke -> !stroke.erases())
        .mapToDouble(Stroke::end)
        .max()
        .orElse(0);
  }

  /**
   * Returns the strokes as the synthesiser reads them. Not API.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc allows it on methods.
  public List<StrokePath> paths() {
    return strokes.stream().map(StrokeGeometry::pathOf).toList();
  }

  /** Returns the sound, in mono. */
  public Waveform synthesize(int sampleRate) {
    float[] samples = new float[(int) Math.ceil(seconds() * sampleRate - 1e-6)];
    new BrushVoice(new PreparedDrawing(paths()), sampleRate).play(samples, 0, samples.length, 0, 1);
    return new Waveform(sampleRate, samples);
  }
}
