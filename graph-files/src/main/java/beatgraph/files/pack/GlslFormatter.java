package beatgraph.files.pack;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Strips GLSL of comments and spaces, and indents it again. Names and line breaks stay, so that an
 * unpacked shader can be read.
 */
final class GlslFormatter {
  /** A comment that opens with a brace may be an ISF header, and stays. */
  private static final Pattern COMMENT = Pattern.compile("(?s)//[^\n]*+|/\\*.*?\\*/");

  private static final Pattern HEADER = Pattern.compile("/\\*++\\s*+\\{");

  /** A space beside a bracket or a separator, or between an operator and a word. */
  private static final Pattern IDLE_SPACE =
      Pattern.compile(
          " (?=[(){}\\[\\],;])|(?<=[(){}\\[\\],;]) |(?<=[\\w.]) (?=[-+*/%=<>!&|^?:])"
              + "|(?<=[-+*/%=<>!&|^?:]) (?=[\\w.])");

  /** What depends on where lines end, or on their numbers. */
  private static final Pattern FRAGILE = Pattern.compile("\\\\\\s*\n|__LINE__");

  private static final int DEEPEST = 16;

  private GlslFormatter() {}

  static String compact(String text) {
    if (FRAGILE.matcher(text).find()) {
      return text;
    }
    StringBuilder lean = new StringBuilder();
    StringBuilder code = new StringBuilder();
    Matcher comment = COMMENT.matcher(text);
    while (comment.find()) {
      if (HEADER.matcher(comment.group()).find()) {
        comment.appendReplacement(code, "");
        appendLines(code, lean);
        code.setLength(0);
        comment.group().lines().forEach(line -> lean.append(line.strip()).append('\n'));
      } else {
        comment.appendReplacement(code, comment.group().contains("\n") ? "\n" : " ");
      }
    }
    appendLines(comment.appendTail(code), lean);
    return lean.toString();
  }

  /** A directive's spaces can matter, as in a macro's name or a file's. */
  private static void appendLines(StringBuilder code, StringBuilder lean) {
    code.toString()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .map(
            line ->
                line.startsWith("#")
                    ? line
                    : IDLE_SPACE.matcher(line.replaceAll("\\s+", " ")).replaceAll(""))
        .forEach(line -> lean.append(line).append('\n'));
  }

  static String indented(String text) {
    if (FRAGILE.matcher(text).find()) {
      return text;
    }
    StringBuilder roomy = new StringBuilder();
    long depth = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      long level = line.startsWith("#") ? 0 : line.startsWith("}") ? depth - 1 : depth;
      roomy.append("  ".repeat((int) Math.max(0, Math.min(level, DEEPEST))));
      roomy.append(line).append('\n');
      depth += line.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
      roomy.append(depth == 0 && line.equals("}") ? "\n" : "");
    }
    return roomy.toString();
  }
}
