package beatgraph.audio.internal.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import beatgraph.core.graph.Problem;
import beatgraph.core.internal.text.Decimals;
import beatgraph.test.GraphTester;
import beatgraph.test.PlayedNote;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepPatternTest {
  private static final String BEFORE_STEPS =
      "{\"nodes\": {\"p\": {\"type\": \"pattern\", \"steps\": \"";

  private static GraphTester pattern(String steps, String more) {
    return GraphTester.of(BEFORE_STEPS + steps + "\"" + more.replace('\'', '"') + "}}}");
  }

  /** Returns each note as "pitch start-end", counted in steps of 6000 frames. */
  private static List<String> played(String steps, String more, String until) {
    return pattern(steps, more).notes("p", until).stream()
        .filter(note -> note.end() >= 0)
        .map(
            note ->
                Decimals.format(note.pitch())
                    + " "
                    + inSteps(note.start())
                    + "-"
                    + inSteps(note.end()))
        .toList();
  }

  private static String inSteps(long frames) {
    return Decimals.format(frames / 6000.0);
  }

  @Test
  void readsNotesRestsHoldsAndChordsAndLoops() {
    assertThat(played("C3 . Eb3 - | [C4 64.5] x . -", "", "1.2s"))
        .containsExactly("48 0-1", "51 2-4", "60 4-5", "64.5 4-5", "60 5-6", "48 8-9");
  }

  @Test
  void aDrumRowNeedsNoSpaces() {
    assertThat(played("x.X-", "", "0.7s")).containsExactly("60 0-1", "60 2-4", "60 4-5");
  }

  @Test
  void aHoldAtTheStartCarriesTheLastNoteRound() {
    assertThat(played("- . A4", "", "0.9s")).containsExactly("69 2-4", "69 5-7");
  }

  @Test
  void gateShortensTheLastStepAndTransposeMovesThePitch() {
    assertThat(played("C4 - D4", ", 'gate': 0.25, 'transpose': -12", "0.35s"))
        .containsExactly("48 0-1.25", "50 2-2.25");
  }

  @Test
  void velocitiesMultiply() {
    assertThat(pattern("x:0.5 [C4 E4]:.25 G4", ", 'velocity': 0.5").notes("p", "0.3s"))
        .extracting(PlayedNote::velocity)
        .containsExactly(0.25, 0.125, 0.125, 0.5);
  }

  @Test
  void anEndComesBeforeTheNextStart() {
    assertThat(EventLog.of(48_000, "{'type': 'pattern', 'steps': 'x', 'step': 0.4}"))
        .containsExactly("ON 0", "OFF 19200", "ON 19200", "OFF 38400", "ON 38400");
  }

  @Test
  void aWiredStepChangesThePaceAndKeepsThePlace() {
    // At 1 s, 2.5 steps have gone; the other half of that step takes 0.05 s.
    assertThat(pattern("1 2 3 4 5", ", 'step': '= t < 1 ? 0.4 : 0.1'").notes("p", "1.2s"))
        .extracting(note -> Math.round(note.start() / 48.0), PlayedNote::pitch)
        .containsExactly(
            tuple(0L, 1.0),
            tuple(400L, 2.0),
            tuple(800L, 3.0),
            tuple(1050L, 4.0),
            tuple(1150L, 5.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          C4 . H4 .;     5; is not a pitch
          C4 [E4 Q] .;   7; is not a pitch
          C4 [E4 G4;     3; no closing ]
          C4 E4];        5; closes no chord
          . [];          2; chord is empty
          C4 60,5;       3; decimal comma
          x:2;           2; from 0 to 1
          x:loud;        2; is not a number
          x :1;          2; right after its note
          [C4:1];        3; stands after it
          |;             0; no steps
          """)
  void anErrorPointsAtItsStep(String steps, int index, String cause) {
    List<Problem> problems = pattern(steps, "").problems();

    assertThat(problems).singleElement().asString().contains("p.steps", cause);
    assertThat(problems.get(0).position().column()).isEqualTo(BEFORE_STEPS.length() + 1 + index);
  }

  @Property(tries = 400, seed = "2")
  void anyTextPlaysOrHasAPositionedProblem(@ForAll("texts") String steps) {
    GraphTester tester = pattern(steps, ", 'step': 0.01");
    List<Problem> problems = tester.problems();
    for (Problem problem : problems) {
      assertThat(problem.position().line()).isEqualTo(1);
      assertThat(problem.position().column() - BEFORE_STEPS.length())
          .isBetween(0, steps.length() + 1);
    }
    if (problems.isEmpty()) {
      assertThat(tester.notes("p", "0.3s"))
          .allMatch(note -> note.start() % 480 == 0 && Double.isFinite(note.pitch()));
    }
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> pieces =
        Arbitraries.frequencyOf(
            net.jqwik.api.Tuple.of(
                12, Arbitraries.of(" ", " C4 ", " f#3 ", " 60.5 ", " x ", " . ", " - ", "[C4 E4]")),
            net.jqwik.api.Tuple.of(
                3, Arbitraries.of("[", "]", ":", "|", ",", "1e999", "0.5", "@", "=", "♭")),
            net.jqwik.api.Tuple.of(
                1, Arbitraries.strings().withCharRange(']', '\ud7ff').ofMaxLength(3)));
    return pieces.list().ofMaxSize(12).map(list -> String.join("", list));
  }
}
