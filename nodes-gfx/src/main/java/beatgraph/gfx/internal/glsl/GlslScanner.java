package beatgraph.gfx.internal.glsl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A GLSL tokenizer, with just enough parsing to find declarations. The driver does the compiling.
 */
public final class GlslScanner {
  private static final Pattern SWIZZLE = Pattern.compile("[xyzw]{1,4}|[rgba]{1,4}|[stpq]{1,4}");
  private static final Pattern TOKEN =
      Pattern.compile("[A-Za-z_]\\w*+|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+\\w*+|\\S");

  /**
   * An identifier, a number or a punctuation mark.
   *
   * @param index where it starts in the text
   * @param depth how many brackets of any kind enclose it; a bracket itself counts as outside
   * @param isDirective whether it is on a preprocessor line
   */
  public record GlslToken(String text, int index, int depth, boolean isDirective) {
    /** Returns whether it is an identifier or a keyword. */
    public boolean isWord() {
      return Character.isLetter(text.charAt(0)) || text.charAt(0) == '_';
    }

    /** Returns whether it has this text. */
    public boolean is(String other) {
      return text.equals(other);
    }
  }

  private GlslScanner() {}

  /**
   * Blanks the comments, so that all else keeps its line and column. Drivers differ on what a
   * comment may hold, and on how they count its lines.
   */
  public static String withoutComments(String text) {
    char[] kept = text.toCharArray();
    int at = text.indexOf('/');
    while (at >= 0) {
      boolean isBlock = text.startsWith("/*", at);
      int end = at + 1;
      if (isBlock || text.startsWith("//", at)) {
        end = text.indexOf(isBlock ? "*/" : "\n", at + 2);
        if (end < 0 && isBlock) {
          break; // Left for the compiler to refuse.
        }
        end = end < 0 ? kept.length : isBlock ? end + 2 : end;
        for (int i = at; i < end; i++) {
          kept[i] = kept[i] == '\n' ? '\n' : ' ';
        }
      }
      at = text.indexOf('/', end);
    }
    return new String(kept);
  }

  /** Splits text that has no comments. */
  public static List<GlslToken> tokens(String text) {
    List<GlslToken> tokens = new ArrayList<>();
    Matcher matcher = TOKEN.matcher(text);
    int depth = 0;
    int directiveEnd = 0;
    while (matcher.find()) {
      int at = matcher.start();
      char first = text.charAt(at);
      if (first == '#' && at >= directiveEnd) {
        directiveEnd = endOfLine(text, at);
      }
      boolean isDirective = at < directiveEnd;
      if (!isDirective && ")]}".indexOf(first) >= 0) {
        depth = Math.max(0, depth - 1);
      }
      tokens.add(new GlslToken(matcher.group(), at, depth, isDirective));
      if (!isDirective && "([{".indexOf(first) >= 0) {
        depth++;
      }
    }
    return tokens;
  }

  /** Returns the names of the functions, variables, structs and macros at global scope. */
  public static Set<String> globalNames(List<GlslToken> tokens) {
    Set<String> names = new HashSet<>();
    for (int i = 1; i + 1 < tokens.size(); i++) {
      GlslToken before = tokens.get(i - 1);
      GlslToken token = tokens.get(i);
      boolean isDeclared =
          token.isDirective()
              ? before.is("define")
              : token.depth() == 0
                  && !before.isDirective()
                  && (before.isWord() || before.is(",") || before.is("]"))
                  && "(;=,[{".contains(tokens.get(i + 1).text());
      if (token.isWord() && isDeclared && !before.is("const")) {
        names.add(token.text());
      }
    }
    return names;
  }

  /** Returns the text with each identifier replaced, except for swizzles. */
  public static String renamed(String text, UnaryOperator<String> newName) {
    StringBuilder renamed = new StringBuilder();
    int written = 0;
    boolean followsDot = false;
    for (GlslToken token : tokens(text)) {
      if (token.isWord() && !(followsDot && SWIZZLE.matcher(token.text()).matches())) {
        renamed.append(text, written, token.index()).append(newName.apply(token.text()));
        written = token.index() + token.text().length();
      }
      followsDot = token.is(".");
    }
    return renamed.append(text, written, text.length()).toString();
  }

  private static int endOfLine(String text, int from) {
    int end = text.indexOf('\n', from);
    while (end > 0 && text.charAt(end - 1) == '\\') {
      end = text.indexOf('\n', end + 1);
    }
    return end < 0 ? text.length() : end;
  }
}
