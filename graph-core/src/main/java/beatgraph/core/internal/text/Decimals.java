package beatgraph.core.internal.text;

import java.util.regex.Pattern;

/** Reads and writes decimal numbers, the same in every locale. */
public final class Decimals {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?[0-9]++)?");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?[0-9.]*+,[0-9]++");

  private Decimals() {}

  /**
   * Returns whether the text is a decimal number, such as {@code -1.5e3}, {@code .2} or {@code 1.}.
   */
  public static boolean isNumber(String text) {
    return DECIMAL.matcher(text.strip()).matches();
  }

  /**
   * Reads a finite decimal number.
   *
   * @throws IllegalArgumentException with the cause, in words for the user
   */
  public static double parse(String text) {
    if (!isNumber(text)) {
      refuseDecimalComma(text);
      throw new IllegalArgumentException(Messages.quote(text) + " is not a number");
    }
    double number = Double.parseDouble(text.strip());
    if (Double.isInfinite(number)) {
      throw new IllegalArgumentException(Messages.quote(text) + " is too large a number");
    }
    return number;
  }

  /** Throws {@link IllegalArgumentException} if the text is a number with a decimal comma. */
  public static void refuseDecimalComma(String text) {
    String number = text.strip();
    if (DECIMAL_COMMA.matcher(number).matches()) {
      String mended = number.replace(".", "").replace(',', '.');
      throw new IllegalArgumentException(
          Messages.quote(number) + " has a decimal comma; write " + Messages.shorten(mended));
    }
  }

  /** Writes a number so that it reads back the same, and a whole one without a point. */
  public static String format(double number) {
    boolean isWhole = number == Math.rint(number) && Math.abs(number) < 1e15;
    return isWhole ? Long.toString((long) number) : Double.toString(number);
  }
}
