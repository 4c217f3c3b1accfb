package beatgraph.time;

import static beatgraph.time.TimeGraphs.nodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.test.GraphTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TempoTest {
  private static GraphTester tempo(String inputs) {
    return nodes("'tempo': {'type': 'tempo', " + inputs + "}, 'beat': {'type': 'beat'}");
  }

  @Test
  void beatsFollowATempoChange() {
    tempo("'bpm': 120, 'changes': [[8, 90]], 'beatsPerBar': 3")
        .at("4s")
        .expect("beat.beats", 8)
        .expect("tempo.bpm", 90)
        .expect("beat.bar", 2)
        .at("6s")
        .expect("beat.beats", 11)
        .expect("beat.trigger", 12)
        .expect("beat.phase", 0)
        .at("4bar")
        .expect("tempo.music", 4 + 4 * 60 / 90.0)
        .expect("beat.bar", 4)
        .verify();
  }

  @Test
  void withoutATempoNodeThereAre120BeatsAMinute() {
    nodes(
            "'b': {'type': 'beat', 'every': '1bar'}, 's': {'type': 'beat', 'every': '100ms'}, 't': {'type': 'time'}")
        .at(0)
        .expect("b.trigger", 1)
        .at(0.3)
        .expect("s.trigger", 4)
        .expect("s.phase", 0)
        .at(2.5)
        .expect("b", 5)
        .expect("b.phase", 0.25)
        .expect("b.trigger", 2)
        .expect("t", 2.5)
        .verify();
  }

  @ParameterizedTest
  @ValueSource(ints = {32_000, 44_100, 48_000})
  void aRampFromHalfToDoubleOverTenSecondsIsTwelveAndAHalfOfMusic(int rate) {
    String graph =
        "{'sampleRate': "
            + rate
            + ", 'nodes': {'tempo': {'type': 'tempo', 'scale': {'type': 'curve', 'keys': [[0, 0.5], [10, 2]]}}, 't': {'type': 'time'}}}";
    GraphTester.of(TimeGraphs.json(graph))
        .at("4s")
        .expect("tempo.music", 0.5 * 4 + 0.075 * 16)
        .within(1e-7)
        .expect("tempo.bpm", 132)
        .at("10s")
        .expect("tempo.music", 12.5)
        .within(1e-7)
        .at("25b")
        .expect("t", 10)
        .within(1e-7)
        .at("12s")
        .expect("tempo.music", 16.5)
        .within(1e-7)
        .verify();
  }

  @Test
  void aJumpFromTwoBackToOneKeepsCounting() {
    tempo("'scale': '= t < 2 ? 2 : 1'")
        .at("2s")
        .expect("beat.beats", 8)
        .expect("beat.trigger", 9)
        .at("3s")
        .expect("beat.beats", 10)
        .expect("beat.trigger", 11)
        .verify();
  }

  @Test
  void tenHoursInTheBeatHasNotDrifted() {
    assertThat(tempo("'bpm': 133").value("beat", "36000s")).isCloseTo(133 * 600, within(1e-9));
    double music = 36_000 + 0.5 * (1 - Math.cos(36_000));
    assertThat(tempo("'scale': '= 1 + 0.5 * sin(t)'").value("beat", "36000s"))
        .isCloseTo(2 * music, within(1e-6));
  }

  @Test
  void aScaleWithStateIsTheSameAfterSeeks() {
    String smoothed = "'scale': {'type': 'smooth', 'in': '= t < 1 ? 1 : 2', 'time': 0.5}";
    tempo(smoothed).at(9).expect("tempo.music", 1 + 2 * 8 - 0.5).within(0.003).verify();
    tempo(smoothed).verifyLaws("9s", "beat", "tempo.bpm");
  }

  @Test
  void aScaleOfZeroHoldsTheMusic() {
    tempo("'scale': '= t < 1 || t >= 3'")
        .at(2.5)
        .expect("beat", 2)
        .expect("tempo.bpm", 0)
        .at("3b")
        .expect("tempo.music", 1.5)
        .verify();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'= 1 + beat'",
        "'@beat.phase'",
        "{'type': 'curve', 'keys': [[0, 1], ['4b', 2]]}",
        "{'type': 'lfo', 'period': '1bar'}",
        "{'type': 'smooth', 'in': '= t', 'time': '1b'}"
      })
  void theScaleMayDependOnTimeAlone(String scale) {
    assertThat(tempo("'scale': " + scale).problems())
        .singleElement()
        .asString()
        .contains("tempo.scale may depend on time alone");
  }
}
