package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Presses real keys at the hard-sync demo, and listens to what OpenAL plays. */
class KeyboardTest {
  private static final int RATE = 48_000;
  private static final int FRAMES = 9600;
  private static final double C4 = 261.626;
  private static final double F4 = 349.228;
  private static final double G4 = 391.995;

  @TempDir Path folder;

  @Test
  void keysPlayNotesAndNoneSticks() throws Exception {
    Path settings =
        Files.writeString(
            folder.resolve("alsoft.conf"),
            """
        [general]
        drivers=wave
        sample-type=float32
        channels=stereo
        frequency=48000
        rt-prio=0
        [wave]
        file=capture.wav
        """);
    // A busy machine could not keep up with the short look-ahead.
    ProcessBuilder command =
        Cli.process(
                "play",
                Cli.ROOT.resolve("demos/hard-sync"),
                "--resolution",
                "96x54",
                "--look-ahead",
                "150ms")
            .directory(folder.toFile());
    command.environment().keySet().removeIf(name -> name.startsWith("ALSOFT_"));
    command.environment().put("ALSOFT_CONF", settings.toString());
    try (VirtualScreen screen = new VirtualScreen(folder)) {
      Process play = screen.start(command);
      try {
        Cli.await("it plays", () -> folder.resolve("capture.wav").toFile().length() > 16 * FRAMES);
        String window = screen.xdo("search", "--name", "Hard sync");
        screen.xdo(
            "mousemove", "0", "0", "windowfocus", "--sync", window, "keydown", "a", "keydown", "f");
        Cli.await("C and F sound", () -> level(C4) > 0.02 && level(F4) > 0.02 && level(G4) < 0.002);
        assertThat(screen.xdo("getwindowgeometry", window))
            .as("F is no full screen")
            .contains("96x54");

        screen.xdo("keyup", "f", "key", "--repeat", "9", "Down");
        Cli.await(
            "C is a plain saw",
            () -> level(F4) < 0.002 && Math.abs(level(2 * C4) / level(C4) - 0.5) < 0.01);

        screen.xdo("windowfocus", screen.xdo("search", "--maxdepth", "0", "--name", ""));
        Cli.await("the note ends with the focus", () -> level(C4) == 0);
        screen.xdo("keyup", "a", "windowfocus", "--sync", window, "key", "Escape");
        Cli.finish(play).succeeded();
      } finally {
        play.destroyForcibly();
      }
    }
  }

  /** Returns a sine's amplitude in the last frames captured, through a Hann window. */
  private double level(double hertz) throws IOException {
    byte[] bytes = Cli.samplesOf(folder.resolve("capture.wav"));
    FloatBuffer samples = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    int first = samples.limit() / 2 - FRAMES;
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < FRAMES; i++) {
      double sample = samples.get(2 * (first + i)) * (1 - Math.cos(2 * Math.PI * i / FRAMES));
      real += sample * Math.cos(2 * Math.PI * hertz * i / RATE);
      imaginary += sample * Math.sin(2 * Math.PI * hertz * i / RATE);
    }
    return 2 * Math.hypot(real, imaginary) / FRAMES;
  }
}
