package beatgraph.audio.internal.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.audio.SoundGraphs;
import beatgraph.test.GraphTester;
import beatgraph.test.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What moves a synth's pitch and filter. */
class SynthModulationTest {
  private static GraphTester synth(String notes, String inputs) {
    return SoundGraphs.of(
        "'s': {'type': 'synth', 'wave': 'sine', 'gain': 1, 'sustain': 1, 'release': 0, 'notes': {'type': 'score', 'notes': "
            + notes
            + "}, "
            + inputs
            + "}");
  }

  private static double pitchAt(GraphTester graph, double seconds) {
    double hertz =
        SoundGraphs.hertz(graph.record("s", "" + (seconds - 0.01), "" + (seconds + 0.01)).left());
    return 69 + 12 * Math.log(hertz / 440) / Math.log(2);
  }

  @Test
  void unisonSpreadsCopiesInPitchAndPlace() {
    GraphTester graph = synth("[[0, 2, 81]]", "'unison': 3, 'detune': 100");
    Recording sound = graph.record("s", "0.1", "0.6");
    for (int semitone = -1; semitone <= 1; semitone++) {
      assertThat(sound.level(880 * Math.pow(2, semitone / 12.0)))
          .isCloseTo(1 / Math.sqrt(3), within(0.005));
    }
    Recording pair =
        graph.withInput("s.unison", 2).withInput("s.spread", 1).record("s", "0.1", "0.6");
    assertThat(SoundGraphs.hertz(pair.right()))
        .isCloseTo(880 * Math.pow(2, 1 / 12.0), within(0.01));
    assertThat(graph.record("s", "2.01", "2.1").peak()).isZero();
  }

  @Test
  void bendGlideAndThePitchEnvelopeMoveThePitch() {
    assertThat(pitchAt(synth("[[0, 1, 69]]", "'bend': '= t < 0.5 ? 0 : 2'"), 0.7))
        .isCloseTo(71, within(0.01));
    GraphTester glide = synth("[[0, 0.5, 69], [0.5, 1, 81]]", "'glide': 0.4");
    assertThat(pitchAt(glide, 0.1)).isCloseTo(69, within(0.01));
    assertThat(pitchAt(glide, 0.6)).isCloseTo(72, within(0.05));
    assertThat(pitchAt(glide, 1)).isCloseTo(81, within(0.01));
    assertThat(pitchAt(synth("[[0, 1, 69]]", "'pitchEnvelope': 24, 'pitchDecay': 0.8"), 0.4))
        .isCloseTo(72, within(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'cutoff': 880, 'filter': 'highpass' | 0.7071",
        "'cutoff': 880, 'filter': 'bandpass' | 1",
        "'cutoff': 880, 'filter': 'notch' | 0",
        "'cutoff': 220, 'filterEnvelope': 4, 'filterDecay': 0.05, 'filterSustain': 0.5 | 0.7071",
        "'cutoff': 'C4', 'keyTrack': 1 | 0.7071",
        "'cutoff': 1760, 'filterVelocity': 2 | 0.7071"
      })
  void eachWayToMoveTheCutoffPutsItOnTheNote(String inputs, double gain) {
    synth("[[0, 1, 81, 0.5]]", "'velocity': 0, " + inputs)
        .at(0.2)
        .expectTone("s", 880, gain)
        .within(0.002)
        .verify();
  }

  @Test
  void aFilterEnvelopeNeedsACutoff() {
    assertThat(synth("[]", "'filterEnvelope': 2").problems().toString())
        .contains("give it a cutoff");
  }

  @Test
  void fmHasBesselSidebands() {
    Recording sound =
        SoundGraphs.of(
                "'s': {'type': 'fm', 'gain': 1, 'sustain': 1, 'indexSustain': 1, 'index': 2, 'ratio': 0.125, 'notes': {'type': 'score', 'notes': [[0, 1, 93]]}}")
            .record("s", "0.1", "0.6");
    double[] bessel = {0.223891, 0.576725, 0.352834, 0.128943};
    for (int order = -3; order <= 3; order++) {
      assertThat(sound.level(1760 + 220 * order)).isCloseTo(bessel[Math.abs(order)], within(1e-4));
    }
  }

  private static GraphTester drum(String kind, String notes) {
    return SoundGraphs.of(
        "'s': {'type': 'drum', 'kind': '"
            + kind
            + "', 'notes': {'type': 'score', 'notes': "
            + notes
            + "}}, 'ear': {'type': 'spectrum', 'in': '@s'}");
  }

  @ParameterizedTest
  @CsvSource({
    "kick, 40, 150",
    "tom, 100, 200",
    "snare, 500, 7000",
    "clap, 1000, 3500",
    "hat, 8000, 16000",
    "openHat, 8000, 16000",
    "cymbal, 6000, 16000"
  })
  void eachDrumStartsOnTimeAndLiesInItsRange(String kind, double low, double high) {
    GraphTester graph = drum(kind, "[[0.1, 0.01, 60]]");
    assertThat(graph.record("s", "0", "0.1").peak()).isZero();
    assertThat(graph.record("s", "0.1", "0.105").peak()).isBetween(0.15, 0.7);
    assertThat(graph.value("ear.centroid", "0.16")).isBetween(low, high);
    assertThat(graph.record("s", "4", "4.1").peak()).isZero();
  }

  @Test
  void aKitHasGeneralMidiKeysAndAClosedHatChokesAnOpenOne() {
    assertThat(drum("kit", "[[0, 1, 36]]").record("s", "0", "0.2").left())
        .isEqualTo(drum("kick", "[[0, 1, 60]]").record("s", "0", "0.2").left());
    assertThat(drum("kit", "[[0, 1, 46]]").record("s", "0.2", "0.3").peak()).isGreaterThan(0.005);
    assertThat(drum("kit", "[[0, 1, 46], [0.05, 1, 42]]").record("s", "0.2", "0.3").peak())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'synth', 'unison': 3, 'glide': 0.1, 'cutoff': 300, 'filterEnvelope': 3, 'pitchEnvelope': 5",
        "'fm', 'feedback': 1",
        "'drum', 'kind': 'kit'"
      })
  void keepsTheLawsWhileVoicesAreStolen(String instrument) {
    SoundGraphs.of(
            "'s': {'type': "
                + instrument
                + ", 'voices': 2, 'notes': {'type': 'pattern', 'steps': '36 [38 46 49] 39 45'}}")
        .verifyLaws("1.8s", "s");
  }
}
