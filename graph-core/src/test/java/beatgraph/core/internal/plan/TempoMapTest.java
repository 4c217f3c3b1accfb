package beatgraph.core.internal.plan;

import static beatgraph.core.testing.TestGraph.nodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.run.Engine;
import beatgraph.core.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TempoMapTest {
  private static TestGraph tempo(String inputs) {
    return nodes("'tempo': {'type': 'tempo', " + inputs + "}, 'beat': {'type': 'beat'}");
  }

  @ParameterizedTest
  @ValueSource(ints = {32_000, 44_100, 48_000})
  void aRampFromHalfToDoubleOverTenSecondsIsTwelveAndAHalfOfMusic(int rate) {
    String graph =
        "{'sampleRate': "
            + rate
            + ", 'nodes': {'tempo': {'type': 'tempo', 'scale': {'type': 'ramp', 'keys': [[0, 0.5], [10, 2]]}}, 't': {'type': 'value', 'in': '= t'}}}";
    TestGraph.of(graph)
        .at("4s")
        .expectNear("tempo.music", 0.5 * 4 + 0.075 * 16, 1e-7)
        .expect("tempo.bpm", 132)
        .at("10s")
        .expectNear("tempo.music", 12.5, 1e-7)
        .at("25b")
        .expectNear("t", 10, 1e-7)
        .at("12s")
        .expectNear("tempo.music", 16.5, 1e-7);
  }

  @Test
  void aJumpFromTwoBackToOneKeepsCounting() {
    tempo("'scale': '= t < 2 ? 2 : 1'")
        .at("2s")
        .expect("beat.beats", 8)
        .expect("beat.trigger", 9)
        .at("3s")
        .expect("beat.beats", 10)
        .expect("beat.trigger", 11);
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
    tempo(smoothed).at(9).expectNear("tempo.music", 1 + 2 * 8 - 0.5, 0.003);
    Engine engine = tempo(smoothed).open("beat");
    for (double time : new double[] {9, 1.25, 4, 0.5}) {
      engine.seek(time);
      tempo(smoothed).at(time).expectNear("beat", engine.read("beat").get(0), 0);
    }
  }

  @Test
  void aScaleOfZeroHoldsTheMusic() {
    tempo("'scale': '= t < 1 || t >= 3'")
        .at(2.5)
        .expect("beat", 2)
        .expect("tempo.bpm", 0)
        .at("3b")
        .expect("tempo.music", 1.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'= 1 + beat'",
        "'@beat.phase'",
        "{'type': 'ramp', 'keys': [[0, 1], ['4b', 2]]}",
        "{'type': 'ramp', 'keys': [[0, 1], [4, 2]], 'delay': '1bar'}",
        "{'type': 'smooth', 'in': '= t', 'time': '1b'}"
      })
  void theScaleMayDependOnTimeAlone(String scale) {
    assertThat(tempo("'scale': " + scale).problems())
        .singleElement()
        .asString()
        .contains("tempo.scale may depend on time alone");
  }
}
