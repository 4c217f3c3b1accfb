package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowTest {
  /** The upper half is green. In the lower half, red counts the seconds and blue their 255ths. */
  private static final String CLOCK =
      """
      in vec2 uv;
      out vec4 color;
      uniform float time;
      void main() { color = uv.y > 0.5 ? vec4(0, 1, 0, 1) : vec4(floor(time) / 255.0, 0, fract(time), 1); }
      """;

  private static final int GREEN = 0x00ff00;

  @TempDir Path folder;

  @Test
  void showsThePictureAndObeysItsKeys() throws Exception {
    Files.writeString(folder.resolve("clock.glsl"), CLOCK);
    Files.writeString(
        folder.resolve("demo.json"),
        "{\"title\": \"Clock\", \"resolution\": [160, 80], \"nodes\": {}, \"video\": {\"type\": \"shader\", \"file\": \"clock.glsl\"}}");
    Path stats = folder.resolve("stats.json");
    try (VirtualScreen screen = new VirtualScreen(folder)) {
      Process play = screen.start(Cli.process("play", folder, "--seek", 20, "--stats", stats));
      try {
        Cli.await(
            "the window opens",
            () -> !screen.xdo("search", "--onlyvisible", "--name", "Clock").isEmpty());
        String window = screen.xdo("search", "--name", "Clock");
        screen.xdo("windowmove", window, "0", "0", "mousemove", "50", "50", "windowfocus", window);
        Cli.await(
            "the picture shows", () -> screen.pixel(80, 10) == GREEN && screen.pixel(200, 10) == 0);
        int first = screen.pixel(80, 70);
        assertThat(first >> 16).isGreaterThanOrEqualTo(20);
        Cli.await("the time moves", () -> screen.pixel(80, 70) != first);

        screen.xdo("key", "space");
        int paused = awaitStill(screen);
        screen.xdo("key", "Right");
        Cli.await("it is 5 s later", () -> isNear(screen.pixel(80, 70), paused + (5 << 16)));
        screen.xdo("key", "Left", "Left");
        Cli.await("it is 5 s earlier", () -> isNear(screen.pixel(80, 70), paused - (5 << 16)));

        screen.xdo("windowsize", window, "160", "200");
        Cli.await(
            "it is letterboxed", () -> screen.pixel(80, 10) == 0 && screen.pixel(80, 70) == GREEN);
        screen.xdo("key", "f");
        Cli.await(
            "it fills the screen",
            () -> screen.pixel(5, 45) == GREEN && screen.pixel(315, 115) == GREEN);
        screen.xdo("key", "Escape");
        Cli.finish(play).succeeded();
        assertThat(Files.readString(stats)).containsPattern("\"frames\": [1-9]");
      } finally {
        play.destroyForcibly();
      }
    }
  }

  private static boolean isNear(int pixel, int expected) {
    return Math.abs(pixel - expected) <= 1;
  }

  private static int awaitStill(VirtualScreen screen) throws Exception {
    int[] lastAndRepeats = {-1, 0};
    Cli.await(
        "the time stands still",
        () -> {
          int now = screen.pixel(80, 70);
          lastAndRepeats[1] = now == lastAndRepeats[0] ? lastAndRepeats[1] + 1 : 0;
          lastAndRepeats[0] = now;
          return lastAndRepeats[1] >= 30;
        });
    return lastAndRepeats[0];
  }
}
