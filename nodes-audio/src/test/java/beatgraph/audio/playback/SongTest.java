package beatgraph.audio.playback;

import beatgraph.test.GraphTester;
import org.junit.jupiter.api.Test;

class SongTest {
  @Test
  void everySoundNodeKeepsTheLaws() {
    GraphTester.of(Song.JSON).verifyLaws("4s", "mix", "riff", "tune", "level.peak", "level.rms");
  }
}
