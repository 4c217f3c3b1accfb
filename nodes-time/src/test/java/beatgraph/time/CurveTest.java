package beatgraph.time;

import static beatgraph.time.TimeGraphs.nodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CurveTest {
  @Test
  void theEndsHoldAndEachKeyShapesItsOwnSpan() {
    nodes(
            "'c': {'type': 'curve', 'ease': 'easeIn', 'keys': [[1, 10], [3, 20, 'linear'], [4, 0, 'step'], [5, 7], [5, 9]]}")
        .at(0)
        .expect("c", 10)
        .at(2)
        .expect("c", 12.5)
        .at(3.25)
        .expect("c", 15)
        .at(4.99)
        .expect("c", 0)
        .at(5)
        .expect("c", 9)
        .at(99)
        .expect("c", 9)
        .verify();
  }

  @Test
  void aSpanInBeatsFollowsTheTempoAndAMixedOneTheClock() {
    nodes(
            """
            't': {'type': 'tempo', 'bpm': 60, 'changes': [[2, 120]]},
            'beats': {'type': 'curve', 'keys': [['0b', 0], ['1bar', 1]]},
            'mixed': {'type': 'curve', 'keys': [[0, 0], ['4b', '= 3 * 1']]}""")
        .at(2)
        .expect("beats", 0.5)
        .expect("mixed", 2)
        .verify();
  }

  @ParameterizedTest
  @EnumSource(value = Ease.class, names = "STEP", mode = EnumSource.Mode.EXCLUDE)
  void everyEaseRunsFromZeroToOneWithoutAJump(Ease ease) {
    assertThat(ease.at(0)).isZero();
    assertThat(ease.at(1)).isOne();
    for (int i = 0; i < 10_000; i++) {
      assertThat(ease.at((i + 1) / 1e4)).isCloseTo(ease.at(i / 1e4), within(0.015));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SMOOTH, 0.25, 0.15625", "EASE_OUT, 0.5, 0.75", "EASE_IN_OUT, 0.25, 0.125",
        "CUBIC_IN, 0.5, 0.125", "CUBIC_IN_OUT, 0.75, 0.9375",
    "SINE_OUT, 0.3333333, 0.5", "CIRC_IN, 0.6, 0.2", "EXPO_IN, 0.5, 0.030303",
        "BACK_IN, 0.42, -0.1", "BOUNCE_OUT, 0.3636364, 1",
    "BOUNCE_OUT, 0.5454545, 0.75"
  })
  void easesHaveTheirKnownValues(Ease ease, double t, double expected) {
    assertThat(ease.at(t)).isCloseTo(expected, within(1e-5));
  }

  @Test
  void aBezierPassesThroughItsParametricPoint() {
    // At u = 1/2 the curve is at (3 * (first + second) + 1) / 8 in each coordinate.
    nodes("'c': {'type': 'curve', 'keys': [[0, 0, 'bezier', [0.9, 0.1, 0.7, 1.5]], [1, 1]]}")
        .at((3 * (0.9 + 0.7) + 1) / 8)
        .expect("c", (3 * (0.1 + 1.5) + 1) / 8)
        .verify();
  }

  @Test
  void refusesKeysThatAreMissingOrOutOfOrder() {
    assertThat(nodes("'c': {'type': 'curve', 'keys': []}").problems())
        .singleElement()
        .asString()
        .contains("at least one key");
    assertThat(nodes("'c': {'type': 'curve', 'keys': [[2, 0], ['2b', 1]]}").problems())
        .singleElement()
        .asString()
        .contains("earlier");
    assertThat(nodes("'c': {'type': 'curve', 'keys': [[2]]}").problems())
        .singleElement()
        .asString()
        .contains("c.keys[0] needs \"value\"");
  }
}
