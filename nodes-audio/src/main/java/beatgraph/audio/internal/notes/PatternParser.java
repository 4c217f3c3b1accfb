package beatgraph.audio.internal.notes;

import beatgraph.core.graph.Limits;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.text.Pitch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Parses a pattern's text into steps. */
final class PatternParser {
  private static final int MOST_ERRORS = 20;
  private static final double MIDDLE_C = 60;
  private static final PatternStep REST = new PatternStep(new double[0], 0);
  private static final PatternStep HOLD = new PatternStep(new double[0], 0);

  private final String text;
  private final PatternErrors errors;
  private final List<PatternStep> steps = new ArrayList<>();
  private int at;
  private int errorCount;

  /** Receives the errors in the text. */
  interface PatternErrors {
    void report(int index, String message);
  }

  /** The notes that start on a step; none for a rest or a hold. */
  static final class PatternStep {
    final double[] pitches;
    final double velocity;

    /** The holds that follow, counted round the loop. */
    int holds;

    private PatternStep(double[] pitches, double velocity) {
      this.pitches = pitches;
      this.velocity = velocity;
    }
  }

  private PatternParser(String text, PatternErrors errors) {
    this.text = text;
    this.errors = errors;
  }

  /** Returns at least one step, whatever the errors. */
  static List<PatternStep> read(String text, PatternErrors errors) {
    PatternParser reader = new PatternParser(text, errors);
    while (reader.skipSpace() && reader.errorCount < MOST_ERRORS) {
      reader.readStep();
    }
    if (reader.steps.isEmpty() && reader.errorCount == 0) {
      reader.error(0, "there are no steps; write some, like \"C4 . E4 -\"");
    }
    reader.countHolds();
    return reader.steps.isEmpty() ? List.of(REST) : reader.steps;
  }

  private void readStep() {
    int start = at;
    if (text.charAt(at) == '[') {
      readChord();
    } else if (text.charAt(at) == ']') {
      error(at++, "this ] closes no chord");
    } else {
      String word = word();
      if (word.isEmpty()) {
        error(start, "a velocity stands right after its note, like C4:0.5");
        velocity();
      } else if (word.chars().allMatch(c -> "xX.-".indexOf(c) >= 0)) {
        readMarks(word);
      } else {
        steps.add(new PatternStep(new double[] {pitch(word, start)}, velocity()));
      }
    }
  }

  /** Drum rows may leave out the spaces, as in {@code x..x}. */
  private void readMarks(String marks) {
    for (int i = 0; i < marks.length(); i++) {
      boolean isLast = i == marks.length() - 1;
      steps.add(
          switch (marks.charAt(i)) {
            case '.' -> REST;
            case '-' -> HOLD;
            default -> new PatternStep(new double[] {MIDDLE_C}, isLast ? velocity() : 1);
          });
    }
  }

  private void readChord() {
    int open = at++;
    DoubleStream.Builder pitches = DoubleStream.builder();
    while (skipSpace() && "[]".indexOf(text.charAt(at)) < 0 && errorCount < MOST_ERRORS) {
      int start = at;
      if (text.charAt(at) == ':') {
        error(start, "a chord's velocity stands after it, like [C4 E4]:0.5");
        velocity();
      } else {
        pitches.add(pitch(word(), start));
      }
    }
    if (at == text.length() || text.charAt(at) == '[') {
      error(open, "this chord has no closing ]");
    } else if (text.charAt(at) == ']') {
      at++;
      double[] chord = pitches.build().toArray();
      if (chord.length == 0) {
        error(open, "this chord is empty; a rest is a dot");
      } else if (chord.length > Limits.VOICES) {
        error(open, "this chord passes the limit of " + Limits.VOICES + " voices");
      }
      steps.add(new PatternStep(chord, velocity()));
    }
  }

  private double pitch(String word, int start) {
    try {
      return word.equalsIgnoreCase("x") ? MIDDLE_C : Pitch.parse(word);
    } catch (IllegalArgumentException notAPitch) {
      error(start, String.valueOf(notAPitch.getMessage()));
      return MIDDLE_C;
    }
  }

  private double velocity() {
    if (at == text.length() || text.charAt(at) != ':') {
      return 1;
    }
    int start = ++at;
    try {
      double velocity = Decimals.parse(word());
      if (velocity >= 0 && velocity <= 1) {
        return velocity;
      }
      error(start, "a velocity is from 0 to 1, not " + Decimals.format(velocity));
    } catch (IllegalArgumentException notANumber) {
      error(start, "the velocity " + notANumber.getMessage());
    }
    return 1;
  }

  private String word() {
    int start = at;
    while (at < text.length() && !isSpace(text.charAt(at)) && "[]:".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Returns whether any text is left. */
  private boolean skipSpace() {
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  private static boolean isSpace(char c) {
    return c == '|' || Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  @SuppressWarnings("ReferenceEquality") // HOLD is a marker.
  private void countHolds() {
    for (int i = 0; i < steps.size(); i++) {
      PatternStep step = steps.get(i);
      while (step.pitches.length > 0 && steps.get((i + step.holds + 1) % steps.size()) == HOLD) {
        step.holds++;
      }
    }
  }

  private void error(int index, String message) {
    errorCount++;
    errors.report(index, message);
  }
}
