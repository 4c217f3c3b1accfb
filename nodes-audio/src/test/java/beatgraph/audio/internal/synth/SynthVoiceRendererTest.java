package beatgraph.audio.internal.synth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SynthVoiceRendererTest {
  private static final int COUNT = 131;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void bothLoopOrdersGiveTheSameBits(boolean isFiltered) {
    LowPassCoefficients filter = new LowPassCoefficients();
    filter.sweep(0.01, 0.2, 0, 1);
    VoiceLanes across = randomLanes();
    VoiceLanes along = randomLanes();

    SynthVoiceRenderer.acrossLanes(across, COUNT, isFiltered ? filter : null);
    SynthVoiceRenderer.alongTime(along, COUNT, isFiltered ? filter : null);

    assertThat(across.rows).isDeepEqualTo(along.rows);
    assertThat(across.band).isEqualTo(along.band);
    assertThat(across.low).isEqualTo(along.low);
    assertThat(across.rows[63]).isNotEqualTo(randomLanes().rows[63]);
  }

  @Test
  void aDyingFilterIsFlushedBeforeItTurnsDenormal() {
    LowPassCoefficients filter = new LowPassCoefficients();
    filter.sweep(0.01, 0.01, 0, 0);
    VoiceLanes lanes = new VoiceLanes(1);
    lanes.band[0] = 1;
    for (int block = 0; block < 100; block++) {
      SynthVoiceRenderer.run(lanes, 1, filter);
      assertThat(lanes.low[0] == 0 || Math.abs(lanes.low[0]) >= Float.MIN_NORMAL).isTrue();
      lanes.advance(1);
    }
    assertThat(lanes.band[0]).isZero();
  }

  private static VoiceLanes randomLanes() {
    Random random = new Random(3);
    VoiceLanes lanes = new VoiceLanes(COUNT);
    List<float[]> arrays = new ArrayList<>(List.of(lanes.rows));
    arrays.addAll(
        List.of(lanes.wave, lanes.slope, lanes.band, lanes.low, lanes.level, lanes.levelStep));
    for (float[] array : arrays) {
      for (int lane = 0; lane < COUNT; lane++) {
        array[lane] = random.nextFloat() - 0.5f;
      }
    }
    return lanes;
  }
}
