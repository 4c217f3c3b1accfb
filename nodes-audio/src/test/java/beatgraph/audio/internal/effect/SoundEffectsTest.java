package beatgraph.audio.internal.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.audio.SoundGraphs;
import beatgraph.test.GraphTester;
import beatgraph.test.Recording;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoundEffectsTest {
  private static final String BURST =
      "{'type': 'synth', 'wave': 'noise', 'gain': 1, 'attack': 0, 'release': 0, 'notes': {'type': 'score', 'notes': [[0, 0.02, 60]]}}";

  private static GraphTester on(String source, String effect) {
    return SoundGraphs.of("'in': " + source + ", 'fx': {'in': '@in', " + effect + "}");
  }

  private static String sine(double hertz, Object gain) {
    return "{'type': 'osc', 'frequency': " + hertz + ", 'gain': " + gain + "}";
  }

  private static double gainAt(double hertz, String effect) {
    return SoundGraphs.decibels(on(sine(hertz, 1), effect).record("fx", "0.2", "0.4").level(hertz));
  }

  @ParameterizedTest
  @CsvSource({"lowpass, 2", "lowpass, 4", "highpass, 2", "highpass, 4"})
  void aFilterIsAButterworth(String mode, int poles) {
    for (double hertz : new double[] {250, 1000, 4000}) {
      double ratio = Math.tan(Math.PI * hertz / 48_000) / Math.tan(Math.PI * 1000 / 48_000);
      double power = 1 / (1 + Math.pow(ratio, (mode.equals("lowpass") ? 2 : -2) * poles));
      assertThat(gainAt(hertz, "'type': 'filter', 'mode': '" + mode + "', 'poles': " + poles))
          .isCloseTo(10 * Math.log10(power), within(0.05));
    }
  }

  @Test
  void aBandPassKeepsItsCentreAndANotchRemovesIt() {
    assertThat(gainAt(1000, "'type': 'filter', 'mode': 'bandpass', 'resonance': 0.5"))
        .isCloseTo(0, within(0.01));
    assertThat(gainAt(1000, "'type': 'filter', 'mode': 'notch'")).isLessThan(-80);
    assertThat(gainAt(1000, "'type': 'filter', 'resonance': 1"))
        .isCloseTo(SoundGraphs.decibels(16 / Math.sqrt(2)), within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"bell, 0, 12, 0", "lowShelf, 12, 6, 0", "highShelf, 0, 6, 12"})
  void anEqualiserHasItsGains(String shape, double below, double at, double above) {
    String eq = "'type': 'eq', 'bands': [[1000, 12, 0.707, '" + shape + "']]";
    assertThat(gainAt(30, eq)).isCloseTo(below, within(0.1));
    assertThat(gainAt(1000, eq)).isCloseTo(at, within(0.01));
    assertThat(gainAt(20_000, eq)).isCloseTo(above, within(0.1));
  }

  @Test
  void echoesFallOnTheBeatAndAlternate() {
    GraphTester graph =
        SoundGraphs.of(
            "'tempo': {'type': 'tempo', 'bpm': 150}, 'in': "
                + BURST
                + ", 'fx': {'type': 'delay', 'in': '@in', 'time': '0.5b', 'wet': 1, 'feedback': 0.5, 'pingPong': true}");
    float[] dry = graph.record("in", "0", "0.1").left();
    Recording wet = graph.record("fx", "0", "1");
    for (int i = 0; i < dry.length; i++) {
      assertThat(wet.left()[9600 + i]).isEqualTo(dry[i]);
      assertThat(wet.right()[9600 + i]).isZero();
      assertThat(wet.right()[19_200 + i]).isEqualTo(dry[i] / 2);
      assertThat(wet.left()[28_800 + i]).isEqualTo(dry[i] / 4);
    }
  }

  @Test
  void aDelayChangesItsTimeWithoutAClick() {
    float[] sound =
        on(
                sine(100, 1),
                "'type': 'delay', 'dry': 0, 'wet': 1, 'feedback': 0, 'time': '= t < 0.5 ? 0.1 : 0.125'")
            .record("fx", "0.3", "0.7")
            .left();
    assertThat(SoundGraphs.roughness(sound)).isLessThan(0.005);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 1000, 1", "3, 0, 1000, 3", "2, 0.5, 300, 2", "2, 0.5, 6000, 1"})
  void aReverbDecaysInItsTime(double decay, double damping, double hertz, double expected) {
    String room =
        "{'type': 'reverb', 'dry': 0, 'in': "
            + BURST
            + ", 'decay': "
            + decay
            + ", 'damping': "
            + damping
            + "}";
    GraphTester graph =
        on(
            room,
            "'type': 'filter', 'mode': 'bandpass', 'poles': 4, 'resonance': 0.6, 'cutoff': "
                + hertz);
    double early = graph.record("fx", "0.2", "0.5").rms();
    double late = graph.record("fx", "0.8", "1.1").rms();
    assertThat(0.6 * 60 / SoundGraphs.decibels(early / late))
        .isCloseTo(expected, within(0.1 * expected));
  }

  @Test
  void aReverbKeepsThePowerAndPartsTheSides() {
    GraphTester graph =
        on(
            "{'type': 'osc', 'wave': 'noise'}",
            "'type': 'reverb', 'dry': 0, 'wet': 1, 'damping': 0, 'decay': 1");
    Recording wet = graph.record("fx", "1", "2");
    assertThat(SoundGraphs.decibels(wet.rms() * Math.sqrt(3))).isCloseTo(0, within(1.0));
    double together =
        IntStream.range(0, 48_000)
            .mapToDouble(i -> wet.left()[i] * wet.right()[i])
            .average()
            .orElseThrow();
    assertThat(Math.abs(together) / (wet.rms() * wet.rms())).isLessThan(0.15);
  }

  @Test
  void aChorusShiftsThePitchByTheSlopeOfItsDelay() {
    float[] sound =
        on(sine(1000, 1), "'type': 'chorus', 'dry': 0, 'rate': 1, 'depth': 0.005")
            .record("fx", "0.49", "0.51")
            .left();
    assertThat(SoundGraphs.hertz(sound)).isCloseTo(1000 * (1 + 2 * Math.PI * 0.005), within(0.2));
  }

  @Test
  void driveFollowsItsCurve() {
    assertThat(
            on(sine(50, 0.3), "'type': 'drive', 'amount': 20, 'gain': 1")
                .record("fx", "0", "0.1")
                .peak())
        .isCloseTo(3 / Math.sqrt(10), within(1e-4));
    Recording square =
        on(sine(100, 1), "'type': 'drive', 'amount': 60, 'shape': 'hard', 'gain': 1")
            .record("fx", "0", "0.2");
    assertThat(square.level(300)).isCloseTo(4 / (3 * Math.PI), within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"-40, 4, 0, -40", "-8, 4, 0, -17", "0, 2, 0, -10", "-20, 4, 8, -20.75"})
  void aCompressorHasItsRatio(double in, double ratio, double knee, double out) {
    Recording sound =
        on(
                sine(3000, Math.pow(10, in / 20)),
                "'type': 'compressor', 'threshold': -20, 'ratio': " + ratio + ", 'knee': " + knee)
            .record("fx", "0.2", "0.3");
    assertThat(SoundGraphs.decibels(sound.level(3000))).isCloseTo(out, within(0.05));
  }

  @Test
  void aSideChainDucksWithItsTimeConstants() {
    GraphTester graph =
        on(
            sine(6000, 1),
            "'type': 'compressor', 'threshold': -20, 'ratio': 2, 'attack': 0.02, 'release': 0.4, 'sidechain': "
                + sine(6000, "'= t >= 0.2 && t < 0.6'"));
    assertThat(SoundGraphs.decibels(graph.record("fx", "0.219", "0.223").level(6000)))
        .isCloseTo(-10 * (1 - 1 / Math.E), within(0.3));
    assertThat(SoundGraphs.decibels(graph.record("fx", "1.018", "1.022").level(6000)))
        .isCloseTo(-10 / Math.E, within(0.1));
  }

  @Test
  void aLimiterHoldsItsCeilingWithoutDistorting() {
    assertThat(on(BURST, "'type': 'limiter', 'boost': 30").record("fx", "0", "0.1").peak())
        .isBetween(0.85, Math.pow(10, -1 / 20.0));
    Recording bass = on(sine(50, 4), "'type': 'limiter', 'ceiling': 0").record("fx", "0.2", "0.6");
    assertThat(bass.level(50)).isCloseTo(1, within(0.01));
    assertThat(bass.level(150)).isLessThan(1e-4);
  }

  @Test
  void aLimiterOnlyDelaysWhatIsQuiet() {
    GraphTester graph = on(sine(440, 0.5), "'type': 'limiter'");
    assertThat(Arrays.copyOfRange(graph.record("fx", "0", "0.2").left(), 64, 4864))
        .isEqualTo(graph.record("in", "0", "0.1").left());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'filter', 'poles': 4, 'cutoff': '= 900 + 800 * sin(9 * t)'",
        "'eq', 'bands': [[500, '= 9 * t']]",
        "'delay', 'time': '= 0.1 + t / 9', 'cutoff': 900, 'longest': 1",
        "'reverb', 'decay': '= 1 + t'",
        "'chorus'",
        "'drive'",
        "'compressor'",
        "'limiter', 'boost': 20"
      })
  void keepsTheLaws(String effect) {
    on("{'type': 'drum', 'notes': {'type': 'pattern', 'steps': 'x.'}}", "'type': " + effect)
        .verifyLaws("1.8s", "fx");
  }
}
