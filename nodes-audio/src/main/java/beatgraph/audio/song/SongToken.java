package beatgraph.audio.song;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Time;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import java.util.Locale;
import java.util.function.Function;

/**
 * A token of a song and its position. Each way to parse it throws a {@link GraphException} there.
 */
record SongToken(String text, Position position) {
  String lower() {
    return text.toLowerCase(Locale.ROOT);
  }

  boolean isBar() {
    return text.equals("|");
  }

  GraphException error(String message) {
    return new GraphException(position, message);
  }

  <T> T as(Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException bad) {
      throw error(String.valueOf(bad.getMessage()));
    }
  }

  double number(String what, double least, double most) {
    double number = as(Decimals::parse);
    if (number < least || number > most) {
      throw error(
          what
              + " is from "
              + Decimals.format(least)
              + " to "
              + Decimals.format(most)
              + ", not "
              + Decimals.format(number));
    }
    return number;
  }

  /** Reads beats or bars. A bare number is beats. */
  Time beats(String what, double least) {
    Time time = as(Time::parse);
    if (lower().endsWith("s") && time.unit() == Time.Unit.SECONDS) {
      throw error("a song counts in beats or bars, like 4b or 2bar, and not in seconds");
    } else if (time.amount() < least || time.amount() > 1e7) {
      throw error(
          what
              + " is from "
              + Decimals.format(least)
              + " to 10000000, not "
              + Messages.quote(text));
    }
    return time.unit() == Time.Unit.SECONDS ? Time.beats(time.amount()) : time;
  }
}
