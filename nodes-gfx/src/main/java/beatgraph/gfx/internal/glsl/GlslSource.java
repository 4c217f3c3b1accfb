package beatgraph.gfx.internal.glsl;

import beatgraph.core.graph.Position;
import beatgraph.core.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * GLSL without comments, assembled from several files.
 *
 * @param text lines that each end in a line feed
 * @param lines the file and line number that each of them came from
 */
public record GlslSource(String text, List<SourceLine> lines) {
  /** A line of a file, counted from 1, as it stood before any rewriting. */
  public record SourceLine(String file, int number, String text) {
    /** Returns the position of one of its characters. */
    public Position position(int index) {
      return new Position(file, number, index + 1);
    }
  }

  /** Returns a whole file. */
  public static GlslSource of(TextFile file) {
    String name = file.position(0).file();
    List<SourceLine> lines = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (String line : GlslScanner.withoutComments(file.text()).split("\n", -1)) {
      lines.add(new SourceLine(name, lines.size() + 1, line));
      text.append(line).append('\n');
    }
    return new GlslSource(text.toString(), List.copyOf(lines));
  }

  /** Returns a resource beside a class. */
  public static GlslSource ofResource(Class<?> owner, String resource) {
    try (InputStream in = owner.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalStateException("no resource " + resource + " beside " + owner.getName());
      }
      return of(TextFile.of(resource, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns generated text, whose errors are reported at a file's first line. */
  public static GlslSource generated(String text, String file) {
    List<String> lines = text.lines().toList();
    return new GlslSource(
        lines.stream().map(line -> line + "\n").collect(Collectors.joining()),
        Collections.nCopies(lines.size(), new SourceLine(file, 1, "")));
  }

  /** Returns the parts, one after another. */
  public static GlslSource join(List<GlslSource> parts) {
    return new GlslSource(
        parts.stream().map(GlslSource::text).collect(Collectors.joining()),
        parts.stream().flatMap(part -> part.lines.stream()).toList());
  }

  static GlslSource ofLines(List<SourceLine> lines) {
    return new GlslSource(
        lines.stream().map(line -> line.text + "\n").collect(Collectors.joining()),
        List.copyOf(lines));
  }

  /** Returns a copy with other text, which has as many lines. */
  public GlslSource withText(String rewritten) {
    return new GlslSource(rewritten, lines);
  }

  /** Returns the line with this number in the text, or the nearest. */
  public SourceLine line(int number) {
    return lines.get(Math.max(0, Math.min(number, lines.size()) - 1));
  }

  /** Returns the original position of a character of the text. */
  public Position position(int index) {
    int number = 1 + (int) text.substring(0, index).chars().filter(c -> c == '\n').count();
    return line(number).position(index - text.lastIndexOf('\n', index - 1) - 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GlslSource that && text.equals(that.text) && lines.equals(that.lines);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
