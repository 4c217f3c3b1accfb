package beatgraph.core.graph;

import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A time or a length, in seconds, beats or bars. Beats and bars follow the tempo as it changes. */
public record Time(double amount, Unit unit) {
  /** The start of a demo. */
  public static final Time ZERO = seconds(0);

  private static final Pattern FORM = Pattern.compile("(?is)(.*?[0-9.])\\s*+(ms|s|b|bars?)?");

  /** What a time is counted in. */
  public enum Unit {
    SECONDS,
    BEATS,
    BARS
  }

  /** Returns a time in seconds. */
  public static Time seconds(double amount) {
    return new Time(amount, Unit.SECONDS);
  }

  /** Returns a time in beats. */
  public static Time beats(double amount) {
    return new Time(amount, Unit.BEATS);
  }

  /**
   * Reads {@code 1.5}, {@code 1.5s}, {@code 250ms}, {@code 4b}, {@code 1/3b} or {@code 2bar}.
   *
   * @throws IllegalArgumentException with the cause, in words for the user
   */
  public static Time parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (form.matches()) {
      String[] fraction = form.group(1).split("/", 2);
      Decimals.refuseDecimalComma(form.group(1));
      if (Arrays.stream(fraction).allMatch(Decimals::isNumber)) {
        double divisor = fraction.length == 2 ? Decimals.parse(fraction[1]) : 1;
        double amount = Decimals.parse(fraction[0]) / divisor;
        if (Double.isFinite(amount)) {
          return of(amount, Objects.requireNonNullElse(form.group(2), "s"));
        }
      }
    }
    throw new IllegalArgumentException(
        Messages.quote(text) + " is not a time; write it like 1.5s, 250ms, 4b or 2bar");
  }

  private static Time of(double amount, String suffix) {
    return switch (suffix.toLowerCase(Locale.ROOT)) {
      case "s" -> seconds(amount);
      case "ms" -> seconds(amount / 1000);
      case "b" -> beats(amount);
      default -> new Time(amount, Unit.BARS);
    };
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return Decimals.format(amount)
        + switch (unit) {
          case SECONDS -> "s";
          case BEATS -> "b";
          case BARS -> "bar";
        };
  }
}
