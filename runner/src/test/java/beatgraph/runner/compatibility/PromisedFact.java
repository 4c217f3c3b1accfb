package beatgraph.runner.compatibility;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * One thing that today's code offers, which a listing writes as {@code subject = value}.
 *
 * @param value empty if the subject says it all
 * @param honours whether a program that relies on a released value still works with this one
 */
record PromisedFact(String subject, String value, Predicate<String> honours) {
  static final String EQUALS = " = ";

  private static final String NONE = "none";

  /** Something that only has to exist. */
  static PromisedFact exists(String subject) {
    return exactly(subject, "");
  }

  /** A value that may not change. */
  static PromisedFact exactly(String subject, String value) {
    return new PromisedFact(subject, value, value::equals);
  }

  /** A range that may widen, but not narrow. */
  static PromisedFact range(String subject, double min, double max) {
    return new PromisedFact(
        subject,
        plain(min) + " to " + plain(max),
        released -> {
          String[] ends = released.split(" to ");
          return min <= Double.parseDouble(ends[0]) && max >= Double.parseDouble(ends[1]);
        });
  }

  /** What a user has to supply or obey, which may shrink, but not grow. */
  static PromisedFact demands(String subject, Collection<String> demands) {
    return new PromisedFact(
        subject,
        demands.isEmpty() ? NONE : String.join("; ", new TreeSet<>(demands)),
        released -> List.of(released.split("; ")).containsAll(demands));
  }

  String line() {
    return value.isEmpty() ? subject : subject + EQUALS + value;
  }

  private static String plain(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }
}
