package beatgraph.core.text;

import beatgraph.core.internal.text.Decimals;

/**
 * Reads and writes decimal numbers, the same in every locale.
 *
 * @deprecated It is public only for beatgraph's own modules. Use {@link Double#parseDouble} and
 *     {@link Double#toString(double)}; a node's number ports read text themselves.
 */
@Deprecated
public final class Numbers {
  private Numbers() {}

  /**
   * Returns whether the text is a decimal number, such as {@code -1.5e3}, {@code .2} or {@code 1.}.
   */
  public static boolean isNumber(String text) {
    return Decimals.isNumber(text);
  }

  /**
   * Reads a finite decimal number.
   *
   * @throws IllegalArgumentException with the cause, in words for the user
   */
  public static double parse(String text) {
    return Decimals.parse(text);
  }

  /** Throws {@link IllegalArgumentException} if the text is a number with a decimal comma. */
  public static void refuseDecimalComma(String text) {
    Decimals.refuseDecimalComma(text);
  }

  /** Writes a number so that it reads back the same, and a whole one without a point. */
  public static String format(double number) {
    return Decimals.format(number);
  }
}
