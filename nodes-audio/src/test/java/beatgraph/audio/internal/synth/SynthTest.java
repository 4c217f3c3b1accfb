package beatgraph.audio.internal.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.test.GraphTester;
import beatgraph.test.Recording;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SynthTest {
  private static final int RATE = 48_000;
  private static final String ORGAN = "'attack': 0, 'sustain': 1, 'gain': 1";

  /** Records a synth. The JSON is written with single quotes. */
  private static Recording play(String notes, String inputs, String length) {
    String json =
        "{'nodes': {'synth': {'type': 'synth', 'notes': {'type': 'score', 'notes': [%s]}, %s}}}";
    return GraphTester.of(json.formatted(notes, inputs).replace('\'', '"'))
        .record("synth", "0s", length);
  }

  private static ReferenceSpectrum held(int hertz, String inputs) {
    double pitch = 69 + 12 * Math.log(hertz / 440.0) / Math.log(2);
    return new ReferenceSpectrum(
        play("[0, 9, " + pitch + "]", ORGAN + ", " + inputs, "1.5s").left(), RATE);
  }

  private static double steepest(float[] samples) {
    return IntStream.range(1, samples.length)
        .mapToDouble(i -> Math.abs(samples[i] - samples[i - 1]))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sine", "saw", "square", "triangle", "pulse", "noise"})
  void aNoteSoundsFromItsVerySampleToItsLast(String wave) {
    for (int start : new int[] {0, 1, 63, 64, 1000}) {
      String note = "[%s, 0.01, 'A4']".formatted((double) start / RATE);
      float[] left = play(note, ORGAN + ", 'release': 0, 'wave': '" + wave + "'", "0.05s").left();
      int[] sounding = IntStream.range(0, left.length).filter(i -> left[i] != 0).toArray();

      assertThat(sounding[0]).isEqualTo(start);
      assertThat(Math.abs(left[start])).isGreaterThan(0.01f);
      assertThat(sounding[sounding.length - 1]).isEqualTo(start + 479);
    }
  }

  @Test
  void theEnvelopeMeetsItsTimesAndLevels() {
    String inputs =
        "'wave': 'pulse', 'width': 1, 'gain': 1, 'attack': 0.1, 'decay': 0.2, 'sustain': 0.4,"
            + " 'release': 0.2";
    float[] level = play("[0, 0.5, 60, 0.5]", inputs, "1s").left();
    double[][] expected = {
      {0.05, 0.5}, {0.1, 1}, {0.2, 0.4 + 0.6 / 8}, {0.3, 0.4}, {0.5, 0.4}, {0.6, 0.4 / 8}, {0.7, 0}
    };
    for (double[] point : expected) {
      assertThat((double) level[(int) (point[0] * RATE)]).isCloseTo(point[1] / 2, within(5e-4));
    }
    assertThat(Arrays.copyOfRange(level, (int) (0.701 * RATE), RATE)).containsOnly(0);
  }

  @ParameterizedTest
  @CsvSource({"saw, 1", "saw, 2.5", "saw, 4.3", "square, 2.7", "triangle, 2.7", "sine, 2.7"})
  void syncKeepsThePitchAndStaysBandLimited(String wave, double sync) {
    ReferenceSpectrum spectrum = held(1201, "'wave': '%s', 'sync': %s".formatted(wave, sync));

    assertThat(spectrum.aliases(1201)).isLessThan(-55);
    assertThat(spectrum.at(1201)).isGreaterThan(0.03);
    double onHarmonics =
        IntStream.range(1, 20).mapToDouble(k -> Math.pow(spectrum.at(1201 * k), 2)).sum();
    assertThat(onHarmonics / Math.pow(spectrum.between(1, 24_000), 2)).isGreaterThan(0.99);
  }

  @Test
  void aSyncedSawHasTheHarmonicsOfItsJumps() {
    // At 2.5, it falls by 2 at 0.4 and 0.8 of the master's cycle, and by 1 at its end.
    ReferenceSpectrum spectrum = held(100, "'sync': 2.5");
    for (int k = 1; k <= 8; k++) {
      double turn = 2 * Math.PI * k;
      double real = 2 * Math.cos(0.4 * turn) + 2 * Math.cos(0.8 * turn) + 1;
      double imaginary = 2 * Math.sin(0.4 * turn) + 2 * Math.sin(0.8 * turn);
      assertThat(spectrum.at(100 * k))
          .isCloseTo(2 * Math.hypot(real, imaginary) / turn, within(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0.70711", "1, 11.3137"})
  void theFilterIsATwoPoleLowPass(double resonance, double q) {
    ReferenceSpectrum dry = held(250, "'resonance': 0");
    ReferenceSpectrum wet = held(250, "'cutoff': 1000, 'resonance': " + resonance);
    for (int hertz : new int[] {250, 1000, 2000, 8000}) {
      double w = Math.tan(Math.PI * hertz / RATE) / Math.tan(Math.PI * 1000 / RATE);
      assertThat(ReferenceSpectrum.decibels(wet.at(hertz) / dry.at(hertz)))
          .isCloseTo(-ReferenceSpectrum.decibels(Math.hypot(1 - w * w, w / q)), within(0.05));
    }
  }

  @Test
  void aSweptFilterHasNoZipperNoise() {
    ReferenceSpectrum spectrum =
        held(440, "'wave': 'sine', 'cutoff': '= 800 + 600 * sin(tau * 5 * t)'");
    double besideTheBlockRate = spectrum.between(440 + 750 - 60, 440 + 750 + 60);

    assertThat(ReferenceSpectrum.decibels(besideTheBlockRate)).isLessThan(-80);
  }

  @Test
  void aCutoffThatLeapsEveryBlockDoesNotBlowUp() {
    String leaping = "'resonance': 1, 'cutoff': '= sin(t * t * 9000) > 0 ? 1e9 : 0'";

    assertThat(play("[0, 9, 50]", ORGAN + ", " + leaping, "2s").peak()).isBetween(0.5, 30.0);
  }

  @Test
  void theOldestVoiceIsStolenWithoutAClick() {
    String notes = "[0, 9, 57], [0.01, 9, 69], [0.1012, 9, 45]";
    Recording sound = play(notes, "'wave': 'sine', 'voices': 2, 'sustain': 1, 'gain': 1", "1.2s");
    ReferenceSpectrum after = new ReferenceSpectrum(sound.left(), RATE);

    assertThat(steepest(sound.left())).isLessThan(2 * Math.PI * (220 + 440 + 110) / RATE);
    assertThat(after.at(220)).isLessThan(1e-5);
    assertThat(after.at(440)).isCloseTo(1, within(1e-3));
    assertThat(after.at(110)).isCloseTo(1, within(1e-3));
  }

  @Test
  void aFloodOfNotesLeavesTheLastOnesAndThenSilence() {
    String notes =
        IntStream.range(0, 500)
            .mapToObj(i -> "[%s, 1.5, %d]".formatted(i / 2 / 48_000.0, i < 499 ? 50 : 69))
            .collect(Collectors.joining(","));
    float[] left = play(notes, ORGAN + ", 'wave': 'sine', 'voices': 1", "2s").left();
    ReferenceSpectrum spectrum = new ReferenceSpectrum(Arrays.copyOf(left, 60_000), RATE);

    assertThat(spectrum.at(440)).isCloseTo(1, within(1e-3));
    assertThat(spectrum.between(1, 400)).isLessThan(1e-4);
    assertThat(Arrays.copyOfRange(left, 80_000, left.length)).containsOnly(0);
  }

  @Test
  void manyVoicesAreTheSumOfEachAlone() {
    String inputs = "'cutoff': '= 900 + 5000 * t', 'resonance': 0.5, 'release': 0.02, 'sync': 1.3";
    List<String> notes =
        IntStream.range(0, 24)
            .mapToObj(i -> "[%s, %s, %d]".formatted(i * 0.0013, 0.05 + i * 7 % 24 * 0.004, 40 + i))
            .toList();
    float[] rest = play(String.join(",", notes), inputs, "0.25s").left().clone();
    for (String note : notes) {
      float[] alone = play(note, inputs, "0.25s").left();
      for (int i = 0; i < rest.length; i++) {
        rest[i] -= alone[i];
      }
    }
    assertThat(rest).containsExactly(new float[rest.length], within(1e-5f));
  }

  @Test
  void oneNoteIsLoudAndAChordDoesNotClip() {
    String chord = "[0, 1, 'C3'], [0, 1, 'E3'], [0, 1, 'G3'], [0, 1, 'C4']";
    Recording note = play("[0, 1, 'C4']", "'pan': 0", "1s");

    assertThat(note.peak()).isBetween(0.2, 0.25);
    assertThat(note.right()).isEqualTo(note.left());
    assertThat(play(chord, "'pan': 0", "1s").peak()).isBetween(0.5, 1.0);
  }

  @Test
  void spreadSetsNotesApart() {
    Recording sound =
        play("[0, 9, 45], [0, 9, 57], [0, 9, 69]", ORGAN + ", 'wave': 'sine', 'spread': 1", "1s");
    ReferenceSpectrum left = new ReferenceSpectrum(sound.left(), RATE);
    ReferenceSpectrum right = new ReferenceSpectrum(sound.right(), RATE);

    assertThat(left.at(110)).isEqualTo(right.at(110), within(1e-4));
    assertThat(left.at(220)).isGreaterThan(1.5 * right.at(220));
    assertThat(right.at(440)).isGreaterThan(1.5 * left.at(440));
  }

  @ParameterizedTest
  @CsvSource({"gain, 1, 0", "pan, 0, 1", "sustain, 1, 0"})
  void aStepInALevelIsRampedAcrossABlock(String input, int from, int to) {
    String inputs =
        "'wave': 'pulse', 'width': 1, 'attack': 0, 'decay': 0, '%s': '= t < 0.01 ? %d : %d'";
    float[] left = play("[0, 9, 60]", inputs.formatted(input, from, to), "0.02s").left();
    float[] step = Arrays.copyOfRange(left, 400, 800);

    assertThat(step[0]).isGreaterThan(0.1f);
    assertThat(steepest(step)).isCloseTo(step[0] / 64, within(1e-5));
    assertThat(step[399]).isCloseTo(0, within(1e-6f));
  }
}
