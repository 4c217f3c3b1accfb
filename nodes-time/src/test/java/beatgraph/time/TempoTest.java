package beatgraph.time;

import static beatgraph.time.TimeGraphs.nodes;
import static org.assertj.core.api.Assertions.assertThat;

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

  @Test
  void aCurveCanBeTheScale() {
    tempo("'scale': {'type': 'curve', 'keys': [[0, 0.5], [10, 2]]}")
        .at("4s")
        .expect("tempo.bpm", 132)
        .at("10s")
        .expect("tempo.music", 12.5)
        .within(1e-7)
        .expect("beat.trigger", 26)
        .verify();
  }

  @Test
  void tempoAndBeatKeepTheLawsUnderAScaleWithState() {
    tempo("'scale': {'type': 'smooth', 'in': '= t < 1 ? 1 : 2', 'time': 0.5}")
        .verifyLaws("9s", "beat", "tempo.bpm");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'@beat.phase'",
        "{'type': 'curve', 'keys': [[0, 1], ['4b', 2]]}",
        "{'type': 'lfo', 'period': '1bar'}"
      })
  void aNodeThatFollowsTheBeatCannotBeTheScale(String scale) {
    assertThat(tempo("'scale': " + scale).problems())
        .singleElement()
        .asString()
        .contains("tempo.scale may depend on time alone");
  }
}
