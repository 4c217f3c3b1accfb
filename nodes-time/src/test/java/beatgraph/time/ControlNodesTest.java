package beatgraph.time;

import static beatgraph.time.TimeGraphs.nodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.test.GraphTester;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlNodesTest {
  private static final double TICK = 1.0 / 720;
  private static final String BEAT = "'b': {'type': 'beat'}, ";

  /** A step that the first tick after 1 s sees, so that it acts from exactly 1 s. */
  private static final String STEP = "'= t > 1'";

  @Test
  void smoothStartsAtItsInputAndClosesTheGapExponentially() {
    nodes("'s': {'type': 'smooth', 'in': '= 5 + (t > 1)', 'time': '1b'}")
        .at(0)
        .expect("s", 5)
        .at(1.5)
        .expect("s", 6 - Math.exp(-1))
        .at(3)
        .expect("s", 6 - Math.exp(-4))
        .verify();
    nodes("'s': {'type': 'smooth', 'in': '= t', 'time': 0}").at(1).expect("s", 1).verify();
  }

  @Test
  void aSpringFollowsTheStepResponseOfEachRegime() {
    double omega = 2 * Math.PI;
    double t = 0.25;
    double swing = omega * Math.sqrt(0.75);
    double under =
        1
            - Math.exp(-omega * t / 2)
                * (Math.cos(swing * t) + omega / 2 / swing * Math.sin(swing * t));
    double critical = 1 - Math.exp(-omega * t) * (1 + omega * t);
    double over = 1 - (4 * Math.exp(-omega * t / 2) - Math.exp(-2 * omega * t)) / 3;
    Map.of(0.5, under, 1.0, critical, 1.25, over)
        .forEach(
            (damping, expected) ->
                nodes(
                        "'s': {'type': 'spring', 'frequency': 1, 'damping': "
                            + damping
                            + ", 'in': "
                            + STEP
                            + "}")
                    .at(1 + t)
                    .expect("s", expected)
                    .verify());
  }

  @Test
  void lfosRunInHertzOrBeats() {
    nodes(
            """
            'sine': {'type': 'lfo', 'frequency': 2, 'min': -1},
            'saw': {'type': 'lfo', 'wave': 'saw', 'period': '1bar', 'phase': 0.5},
            'triangle': {'type': 'lfo', 'wave': 'triangle'},
            'square': {'type': 'lfo', 'wave': 'square', 'width': 0.2}""")
        .at(0.125)
        .expect("sine", 1)
        .expect("saw", 0.5625)
        .expect("triangle", 0.75)
        .expect("square", 1)
        .at(0.75)
        .expect("sine", 0)
        .expect("saw", 0.875)
        .expect("triangle", 0)
        .expect("square", 0)
        .verify();
  }

  @Test
  void anLfoIntegratesAWiredFrequency() {
    nodes("'l': {'type': 'lfo', 'wave': 'saw', 'frequency': '= t'}")
        .at(2.5)
        .expect("l", 2.5 * 2.5 / 2 - 3)
        .verify();
  }

  @Test
  void anEnvelopeRisesHoldsAndFalls() {
    nodes(
            BEAT
                + "'e': {'type': 'envelope', 'trigger': '@b.trigger', 'attack': 0.1, 'hold': 0.1, 'decay': 0.2}")
        .at(0.05)
        .expect("e", 0.5)
        .at(0.15)
        .expect("e", 1)
        .at(0.35)
        .expect("e", 0.25)
        .at(0.45)
        .expect("e", 0)
        .at(0.575)
        .expect("e", 0.75)
        .verify();
    nodes(BEAT + "'e': {'type': 'envelope', 'trigger': '@b.trigger'}")
        .at(0)
        .expect("e", 1)
        .at(1)
        .expect("e", 1)
        .verify();
  }

  @Test
  void countersWrapAndReset() {
    nodes(
            BEAT
                + """
                'bar': {'type': 'beat', 'every': '1bar'},
                'plain': {'type': 'counter', 'trigger': '@b.trigger'},
                'wrapped': {'type': 'counter', 'trigger': '@b.trigger', 'wrap': 3},
                'reset': {'type': 'counter', 'trigger': '@b.trigger', 'reset': '@bar.trigger'}""")
        .at("0b")
        .expect("plain", 1)
        .expect("reset", 0)
        .at("6b")
        .expect("plain", 7)
        .expect("wrapped", 1)
        .expect("reset", 2)
        .verify();
  }

  @Test
  void noTriggerIsLostBetweenSlowFrames() {
    nodes(
            "'b': {'type': 'beat', 'every': '0.5ms'}, 'c': {'type': 'counter', 'trigger': '@b.trigger'}")
        .fps(1)
        .at(3)
        .expect("c", 6001)
        .verify();
  }

  @Test
  void sampleHoldAndThresholdActAtTheirMoments() {
    nodes(
            """
            'edge': {'type': 'threshold', 'in': '= sin(tau * t)', 'level': 0.5, 'hysteresis': 1},
            'held': {'type': 'sampleHold', 'in': '= t', 'trigger': '@edge'}""")
        .at(0.05)
        .expect("edge", 0)
        .expect("held", 0)
        .at(2.5)
        .expect("edge", 3)
        .expect("edge.gate", 1)
        .expect("held", 2 + 1 / 12.0)
        .within(1.01 * TICK)
        .at(2.6)
        .expect("edge.gate", 0)
        .verify();
  }

  @Test
  void randomnessFollowsTheSeedAndStaysInRange() {
    GraphTester graph =
        nodes(
            BEAT
                + """
                'a': {'type': 'noise', 'seed': 1, 'octaves': 3, 'min': 2, 'max': 3}, 'same': {'type': 'noise', 'seed': 1, 'octaves': 3, 'min': 2, 'max': 3},
                'x': {'type': 'noise'}, 'y': {'type': 'noise'},
                'die': {'type': 'random', 'trigger': '@b.trigger', 'min': 1, 'max': 7, 'whole': true}""");
    assertThat(graph.value("a", "1.3")).isBetween(2.0, 3.0).isEqualTo(graph.value("same", "1.3"));
    assertThat(graph.value("x", "1.3")).isNotEqualTo(graph.value("y", "1.3"));
    // The steepest slope of a smooth step is 1.5.
    assertThat(graph.value("x", "2.001")).isCloseTo(graph.value("x", "1.999"), within(0.003));
    assertThat(graph.value("die", "0.1")).isEqualTo(graph.value("die", "0.4"));
    assertThat(IntStream.range(0, 60).mapToObj(beat -> graph.value("die", beat + "b")).distinct())
        .containsOnly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
  }

  @Test
  void remapHoldsItsEndsUnlessTold() {
    String remap = "{'type': 'remap', 'in': '= t', 'from': [1, 3], 'to': [10, 0]";
    nodes("'held': " + remap + "}, 'free': " + remap + ", 'clamp': false}")
        .at(1.5)
        .expect("held", 7.5)
        .at(4)
        .expect("held", 0)
        .expect("free", -5)
        .verify();
  }

  @Test
  void aSwitchWrapsAroundAndPassesAnyKind() {
    nodes(
            """
            'n': {'type': 'switch', 'index': '= t', 'inputs': [5, '= 10 * t', '7']},
            'c': {'type': 'switch', 'index': '= t', 'inputs': ['#ff0000', [0, '= t', 0]]}""")
        .at(0.5)
        .expect("n", 5)
        .expect("c", 1, 0, 0, 1)
        .at(1.5)
        .expect("n", 15)
        .expect("c", 0, 1.5, 0, 1)
        .at(5)
        .expect("n", 7)
        .verify();
  }

  @Test
  void vectorsAndColoursGoTogetherAndComeApart() {
    nodes(
            """
            'v': {'type': 'vector', 'x': 1, 'y': '= t', 'z': 3}, 'vp': {'type': 'parts', 'in': '@v.xy'},
            'c': {'type': 'color', 'in': '#ff8000cc'}, 'cp': {'type': 'parts', 'in': '@c'},
            'orange': {'type': 'hsv', 'hue': '= 30 / 360'}, 'dull': {'type': 'hsv', 'hue': '= 2 / 3', 'saturation': 0.5, 'value': 0.8},
            'p': {'type': 'palette', 'in': 0.25, 'phase': [0, 0.25, 0.75]}""")
        .at(2)
        .expect("v", 1, 2, 3)
        .expect("vp.y", 2)
        .expect("vp.z", 0)
        .expect("cp.g", 128 / 255.0)
        .expect("cp.a", 0.8)
        .expect("orange", 1, 0.5, 0, 1)
        .expect("dull", 0.4, 0.4, 0.8)
        .expect("p", 0.5, 0, 1, 1)
        .verify();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'a': {'type': 'tempo', 'bpm': '= 100 + t'} | this is a setting",
        "'a': {'type': 'tempo', 'bpm': 0} | below the limit of 1",
        "'a': {'type': 'beat', 'every': 0} | below the limit",
        "'a': {'type': 'lfo', 'wave': 'sign'} | did you mean \"sine\"",
        "'a': {'type': 'lfo', 'period': 1, 'frequency': 1} | not both",
        "'a': {'type': 'envelope'} | a needs \"trigger\"",
        "'a': {'type': 'switch', 'inputs': [1, '#fff']} | is not a number",
        "'a': {'type': 'smooth', 'time': -1} | warning: a.time: -1 is below the limit of 0"
      })
  void eachNodeRefusesWhatItCannotUse(String nodes, String cause) {
    assertThat(nodes(nodes).problems()).singleElement().asString().contains(cause);
  }
}
