package beatgraph.audio.internal.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.node.Block;
import beatgraph.test.GraphTester;
import beatgraph.test.PlayedNote;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Notes under a moving tempo, against the integral of the scale. */
class NoteTempoTest {
  private static final int RATE = 48_000;

  /** Both sources play every quarter of a beat, which is 0.125 s of music. */
  private static GraphTester under(String scale) {
    String notes =
        IntStream.range(0, 200)
            .mapToObj(i -> "[\"%d/4b\", \"0.25b\", 69]".formatted(i))
            .collect(Collectors.joining(","));
    return GraphTester.of(
        """
        {"nodes": {
          "tempo": {"type": "tempo", "bpm": 120, "scale": "%s"},
          "pattern": {"type": "pattern", "steps": "A4"},
          "score": {"type": "score", "notes": [%s]},
          "drone": {"type": "synth", "wave": "sine", "gain": 1, "sustain": 1,
                    "notes": {"type": "score", "notes": [[0, "99b", "A4"]]}}}}"""
            .formatted(scale, notes));
  }

  private static void assertOnTime(
      String scale, DoubleUnaryOperator music, int count, int samples) {
    for (String source : List.of("pattern", "score")) {
      List<PlayedNote> notes = under(scale).notes(source, "9.99s");
      assertThat(notes).hasSize(count);
      for (int i = 0; i < count; i++) {
        long start = notes.get(i).start();
        assertThat(i * 0.125)
            .as("%s note %d", source, i)
            .isBetween(
                music.applyAsDouble((start - samples) / (double) RATE),
                music.applyAsDouble((start + samples) / (double) RATE));
        assertThat(i == 0 ? 0 : notes.get(i - 1).end()).isEqualTo(start);
      }
    }
  }

  @Test
  void aRampFromHalfToDoubleOverTenSecondsIsTwelveAndAHalfOfMusic() {
    assertOnTime("= 0.5 + 0.15 * t", t -> 0.5 * t + 0.075 * t * t, 100, 3);
  }

  @Test
  void anOscillatingTempoLosesNoNote() {
    assertOnTime(
        "= 1 + 0.8 * sin(tau * t)",
        t -> t + 0.8 * (1 - Math.cos(2 * Math.PI * t)) / (2 * Math.PI),
        80,
        3);
  }

  @Test
  void aJumpFromDoubleBackToNormalLosesNoNote() {
    assertOnTime("= t < 4 ? 2 : 1", t -> t < 4 ? 2 * t : t + 4, 112, Block.FRAMES);
  }

  @Test
  void tenHoursInAPatternHasNotDrifted() {
    // 131 beats a minute in thirds of a beat: step 235,800 falls on the tenth hour.
    GraphTester.of(
            """
            {"sampleRate": 32000, "nodes": {
              "tempo": {"type": "tempo", "bpm": 131},
              "pattern": {"type": "pattern", "steps": "x", "step": "1/3b"}}}""")
        .at(36_000 - 1.0 / 32_000)
        .expect("pattern", 235_800)
        .at(36_000)
        .expect("pattern", 235_801)
        .verify();
  }

  @Test
  void tempoNeverMovesAPitch() {
    assertThat(under("= 0.5 + t").record("drone", "1s", "2s").level(440))
        .isCloseTo(1, within(0.01));
  }
}
