package beatgraph.audio.internal.mix;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.test.GraphTester;
import beatgraph.test.Recording;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MixerTest {
  /** Mixes "one", which is 1 at every sample. */
  private static Recording mix(String inputs) {
    return GraphTester.of(
            """
            {"nodes": {
              "one": {"type": "osc", "wave": "pulse", "width": 1},
              "mix": {"type": "mixer", %s}}}"""
                .formatted(inputs.replace('\'', '"')))
        .record("mix", "0s", "20ms");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          'inputs': [];                                            0;    0
          'inputs': ['@one'];                                      1;    1
          'inputs': ['@one', '@one', '@one'];                      3;    3
          'inputs': ['@one', {'in': '@one', 'gain': 2}], 'gain': 0.25; 0.75; 0.75
          'inputs': [{'in': '@one', 'pan': -1}];                   1;    0
          'inputs': [{'in': '@one', 'pan': 0.25}];                 0.75; 1
          'inputs': ['@one', {'in': '@one', 'mute': true}];        1;    1
          """)
  void sumsWithGainAndPanAndDoesNotClip(String inputs, float left, float right) {
    Recording sound = mix(inputs);

    assertThat(sound.left()).containsOnly(left);
    assertThat(sound.right()).containsOnly(right);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'inputs': ['@one'], 'gain': '= t < 0.01'",
        "'inputs': [{'in': '@one', 'gain': '= t < 0.01'}]",
        "'inputs': [{'in': '@one', 'pan': '= t >= 0.01'}]",
        "'inputs': [{'in': '@one', 'mute': '= t >= 0.01'}]"
      })
  void aStepIsRampedAcrossTheNextBlock(String inputs) {
    float[] left = mix(inputs).left();
    for (int i = 0; i < left.length; i++) {
      assertThat(left[i]).isEqualTo(Math.max(0, Math.min(1, (575 - i) / 64f)));
    }
  }

  @Test
  void anInfinityIsSilencedAndTheSoundComesBack() {
    float[] left = mix("'inputs': ['@one'], 'gain': '= t < 0.005 ? 1e300 : 1'").left();

    assertThat(Arrays.copyOf(left, 256)).containsOnly(0);
    assertThat(Arrays.copyOfRange(left, 320, left.length)).containsOnly(1);
  }
}
