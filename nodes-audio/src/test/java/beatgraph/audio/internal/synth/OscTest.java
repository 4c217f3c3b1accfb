package beatgraph.audio.internal.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.test.GraphTester;
import beatgraph.test.Recording;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OscTest {
  private static Recording osc(int rate, String inputs) {
    return GraphTester.of(
            """
            {"sampleRate": %d, "nodes": {"osc": {"type": "osc", %s}}}"""
                .formatted(rate, inputs))
        .record("osc", "0s", "1.1s");
  }

  @Test
  void aSineIsTheSineOfTimeOnBothSides() {
    Recording sound = osc(44_100, "\"frequency\": \"A4\"");
    float[] left = sound.left();
    for (int i = 0; i < left.length; i++) {
      assertThat((double) left[i])
          .isCloseTo(Math.sin(2 * Math.PI * 440 * i / 44_100), within(2e-6));
    }
    assertThat(sound.right()).isEqualTo(left);
  }

  @ParameterizedTest
  @CsvSource({
    "saw, 48000, 1201, -70", "saw, 44100, 1201, -65", "saw, 32000, 1201, -50",
    "saw, 48000, 4187, -60", "square, 48000, 1201, -70", "pulse, 48000, 1201, -70",
    "triangle, 48000, 4187, -75", "sine, 48000, 9001, -100"
  })
  void aliasesUnderTenKilohertzAreFarDown(String wave, int rate, int hertz, double most) {
    Recording sound = osc(rate, "\"wave\": \"%s\", \"frequency\": %d".formatted(wave, hertz));

    assertThat(new ReferenceSpectrum(sound.left(), rate).aliases(hertz)).isLessThan(most);
    assertThat(sound.peak()).isBetween(0.5, 1.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"saw", "square", "triangle", "pulse"})
  void harmonicsFollowTheFourierSeries(String wave) {
    String inputs = "\"wave\": \"%s\", \"frequency\": 110, \"width\": 0.2".formatted(wave);
    ReferenceSpectrum spectrum = new ReferenceSpectrum(osc(48_000, inputs).left(), 48_000);
    for (int k = 1; k <= 10; k++) {
      double expected =
          switch (wave) {
            case "saw" -> 2 / (Math.PI * k);
            case "square" -> k % 2 * 4 / (Math.PI * k);
            case "triangle" -> k % 2 * 8 / Math.pow(Math.PI * k, 2);
            default -> 4 / (Math.PI * k) * Math.abs(Math.sin(Math.PI * k * 0.2));
          };
      assertThat(spectrum.at(110 * k)).isCloseTo(expected, within(5e-4));
    }
  }

  @Test
  void noiseIsWhiteAndEvenlySpread() {
    Recording sound = osc(48_000, "\"wave\": \"noise\"");
    ReferenceSpectrum spectrum = new ReferenceSpectrum(sound.left(), 48_000);

    assertThat(sound.rms()).isCloseTo(Math.sqrt(1.0 / 3), within(0.01));
    assertThat(spectrum.between(1, 4000) / spectrum.between(20_000, 24_000))
        .isCloseTo(1, within(0.06));
  }

  @Test
  void aGlideKeepsItsPhase() {
    float[] left = osc(48_000, "\"frequency\": \"= 100 + 900 * t\"").left();
    double steepest = 2 * Math.PI * 1090 / 48_000;
    for (int i = 1; i < left.length; i++) {
      assertThat((double) Math.abs(left[i] - left[i - 1])).isLessThan(steepest);
    }
  }

  @Test
  void aChangeOfWaveLeavesNoOffset() {
    String inputs = "\"wave\": \"= t < 0.05 ? floor(t * 700) % 6 : 1\", \"frequency\": 300";
    float[] left = osc(48_000, inputs).left();
    double mean = IntStream.range(4800, 52_800).mapToDouble(i -> left[i]).average().orElseThrow();

    assertThat(mean).isCloseTo(0, within(1e-4));
  }

  @Test
  void whatTheSampleRateCannotCarryIsSilent() {
    assertThat(osc(48_000, "\"frequency\": 30000").peak()).isZero();
    assertThat(osc(48_000, "\"wave\": \"saw\", \"frequency\": 1e300").peak()).isZero();
    assertThat(osc(48_000, "\"frequency\": 0").peak()).isLessThan(1e-6);
  }
}
