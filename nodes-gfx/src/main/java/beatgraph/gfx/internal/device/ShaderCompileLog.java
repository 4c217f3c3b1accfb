package beatgraph.gfx.internal.device;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.gfx.internal.glsl.GlslScanner;
import beatgraph.gfx.internal.glsl.GlslSource;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a driver's compile log into problems with positions in the user's files. */
public final class ShaderCompileLog {
  /** Mesa writes {@code 0:12(5): error:}, NVIDIA {@code 0(12) : error C1008:}. */
  private static final Pattern POSITION_FIRST =
      Pattern.compile(
          "\\d+[:(](?<line>\\d{1,9})\\)?(?:\\((?<column>\\d{1,9})\\))? ?: (?:preprocessor )?error(?: \\w+)?: (?<message>.*)");

  /** AMD, Apple and Intel write {@code ERROR: 0:12:}. */
  private static final Pattern SEVERITY_FIRST =
      Pattern.compile("ERROR: \\d+:(?<line>\\d{1,9}):(?<column>) (?<message>.*)");

  private static final Pattern QUOTED = Pattern.compile("[`'\"](\\w+)['\"(]");

  private ShaderCompileLog() {}

  /** Returns at least one error. Of several on a line, only the first: the rest follow from it. */
  public static List<Problem> problems(String log, GlslSource shader) {
    Map<Position, Problem> byLine = new LinkedHashMap<>();
    for (String entry : log.lines().map(String::strip).toList()) {
      Stream.of(POSITION_FIRST.matcher(entry), SEVERITY_FIRST.matcher(entry))
          .filter(Matcher::matches)
          .map(match -> problem(match, shader))
          .forEach(
              found ->
                  byLine.putIfAbsent(
                      new Position(found.position().file(), found.position().line(), 1), found));
    }
    if (byLine.isEmpty()) {
      String cause = log.strip().replaceFirst("^error: ", "").replaceAll("\\s+", " ");
      return List.of(
          Problem.error(
              new Position(shader.line(1).file(), 1, 1), "the shader does not link: " + cause));
    }
    return List.copyOf(byLine.values());
  }

  private static Problem problem(Matcher match, GlslSource shader) {
    GlslSource.SourceLine line = shader.line(Integer.parseInt(match.group("line")));
    String text = line.text();
    String column = Objects.requireNonNullElse(match.group("column"), "");
    String message = match.group("message").strip();
    int index = indexOf(text, column.isEmpty() ? 0 : Integer.parseInt(column));
    return Problem.error(
        line.position(nearestQuoted(text, message, index)), message.replace('`', '\''));
  }

  /** Mesa counts columns after its preprocessor has collapsed each run of spaces into one. */
  private static int indexOf(String line, int column) {
    int counted = 0;
    for (int i = 0; i < line.length(); i++) {
      boolean isSpace = Character.isWhitespace(line.charAt(i));
      if (!isSpace || i == 0 || !Character.isWhitespace(line.charAt(i - 1))) {
        counted++;
      }
      if (counted >= column && !isSpace) {
        return i;
      }
    }
    return Math.max(0, line.stripTrailing().length() - 1);
  }

  /**
   * Macros shift columns and some drivers give none, so a name in the message is a better guide.
   */
  private static int nearestQuoted(String line, String message, int index) {
    Matcher quoted = QUOTED.matcher(message);
    if (!quoted.find()) {
      return index;
    }
    return GlslScanner.tokens(line).stream()
        .filter(token -> token.is(quoted.group(1)))
        .map(GlslScanner.GlslToken::index)
        .min(Comparator.comparingInt(at -> Math.abs(at - index)))
        .orElse(index);
  }
}
