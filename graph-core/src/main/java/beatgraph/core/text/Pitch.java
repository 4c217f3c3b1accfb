package beatgraph.core.text;

import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.math.Maths;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pitches as MIDI numbers: C4 is 60, and A4 is 440 Hz. */
public final class Pitch {
  private static final Pattern NAME = Pattern.compile("([A-Ga-g])([#♯]{0,2}|[bB♭]{0,2})(-1|[0-9])");
  private static final String SEMITONES = "C D EF G A B";

  private Pitch() {}

  /** Returns whether the text is a name such as {@code F#3}. */
  public static boolean isName(String text) {
    return NAME.matcher(text.strip()).matches();
  }

  /**
   * Reads a MIDI number, or a name such as {@code C4}, {@code F#3} or {@code Eb3}.
   *
   * @throws IllegalArgumentException with the cause, in words for the user
   */
  public static double parse(String text) {
    Matcher name = NAME.matcher(text.strip());
    if (name.matches()) {
      String marks = name.group(2);
      int direction = marks.startsWith("#") || marks.startsWith("♯") ? 1 : -1;
      int semitone = SEMITONES.indexOf(name.group(1).toUpperCase(Locale.ROOT));
      return 12 * (Integer.parseInt(name.group(3)) + 1) + semitone + direction * marks.length();
    }
    Decimals.refuseDecimalComma(text);
    if (Decimals.isNumber(text)) {
      return Decimals.parse(text);
    }
    throw new IllegalArgumentException(
        Messages.quote(text)
            + " is not a pitch; write a MIDI number or a name like C4, F#3 or Eb3");
  }

  /** Returns the frequency of a MIDI number. */
  public static double hertz(double pitch) {
    return 440 * Maths.exp2((pitch - 69) / 12);
  }
}
