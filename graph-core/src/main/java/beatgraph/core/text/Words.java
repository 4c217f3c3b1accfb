package beatgraph.core.text;

import beatgraph.core.internal.text.Messages;
import java.io.IOException;
import java.util.Collection;

/**
 * The wording that messages share.
 *
 * @deprecated It is public only for beatgraph's own modules. Word a message yourself, and report it
 *     with {@code Setup.error} or a {@code GraphException}.
 */
@Deprecated
public final class Words {
  private Words() {}

  /** Returns the user's text in quotes, on one line and cut short if it is long. */
  public static String quote(String text) {
    return Messages.quote(text);
  }

  /**
   * Words the message for a name that is not known: it suggests the nearest, or lists a few.
   *
   * @param what what the name should be, such as {@code "node type"}
   */
  public static String unknown(String what, String name, Collection<String> known) {
    return Messages.unknown(what, name, known);
  }

  /** Returns the end of such a message, from its semicolon on; empty if there is no hint. */
  public static String hint(String name, Collection<String> known) {
    return Messages.hint(name, known);
  }

  /** Returns a constant's name as it is written in a graph: {@code EASE_IN} is {@code easeIn}. */
  public static String camelCase(Enum<?> constant) {
    return Messages.camelCase(constant);
  }

  /** Returns why a file could not be read or written, without the exception's class. */
  public static String cause(IOException failure) {
    return Messages.cause(failure);
  }
}
