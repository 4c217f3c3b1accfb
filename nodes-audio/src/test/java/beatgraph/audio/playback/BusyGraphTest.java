package beatgraph.audio.playback;

import beatgraph.test.GraphTester;
import org.junit.jupiter.api.Test;

class BusyGraphTest {
  @Test
  void everySoundNodeKeepsTheLaws() {
    GraphTester.of(BusyGraph.JSON)
        .verifyLaws("4s", "mix", "riff", "tune", "level.peak", "level.rms");
  }
}
