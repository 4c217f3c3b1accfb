package beatgraph.audio.playback;

import static beatgraph.audio.playback.CountingStream.RATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beatgraph.core.run.SoundStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class BounceTest {
  private final RecordingSink sink = new RecordingSink();

  @Test
  void drainsExactlyWhatIsAskedAndStaysWithinItsLookAhead() throws IOException {
    int length = 20 * RATE + 5;
    CountingStream stream = new CountingStream(length);
    try (Bounce bounce = new Bounce(stream, sink)) {
      for (int frames : new int[] {0, 1, 63, 64, 801, 5 * RATE}) {
        assertThat(bounce.drainTo(frames)).isEqualTo(frames);
        assertThat(sink.frames()).isEqualTo(frames);
        assertThat(stream.read).isLessThanOrEqualTo(frames + RATE / 2);
      }
      assertThat(bounce.drainTo(10)).isEqualTo(5 * RATE);
      assertThat(bounce.drainTo(Long.MAX_VALUE)).isEqualTo(length);
    }
    assertThat(sink.samples()).isEqualTo(CountingStream.expected(length));
  }

  @Test
  void clipsOnceAndSaysByHowMuch() throws IOException {
    try (Bounce bounce = new Bounce(repeating(0.5f, -2.5f, 1, 1.25f, -1, 0), sink)) {
      bounce.drainTo(6);
      assertThat(bounce.clippedSamples()).isEqualTo(4);
      assertThat(bounce.peak()).isEqualTo(2.5);
    }
    assertThat(sink.samples()).containsExactly(0.5f, -1, 1, 1, -1, 0, 0.5f, -1, 1, 1, -1, 0);
  }

  @Test
  void blocksOfOneFrameDoNotJamTheRing() throws IOException {
    try (Bounce bounce = new Bounce(repeating(0.5f, 0.25f), sink)) {
      assertThat(bounce.drainTo(2000)).isEqualTo(2000);
    }
  }

  @Test
  void whatTheStreamThrowsFollowsWhatItGave() {
    CountingStream stream = new CountingStream(RATE);
    stream.failure = new OutOfMemoryError("in a node");
    stream.stallsAt = 500;
    try (Bounce bounce = new Bounce(stream, sink)) {
      assertThatThrownBy(() -> bounce.drainTo(RATE)).isSameAs(stream.failure);
    }
    assertThat(sink.frames()).isEqualTo(500);
  }

  @Test
  void anInterruptEndsTheDrain() {
    try (Bounce bounce = new Bounce(repeating(0, 0), sink)) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> bounce.drainTo(RATE)).hasMessageContaining("interrupted");
    }
    assertThat(Thread.interrupted()).isTrue();
  }

  private static SoundStream repeating(float... samples) {
    return new SoundStream() {
      @Override
      public int sampleRate() {
        return RATE;
      }

      @Override
      public int read(float[] interleaved) {
        System.arraycopy(samples, 0, interleaved, 0, samples.length);
        return samples.length / 2;
      }
    };
  }
}
