package beatgraph.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Checks renders of the counter demo. Videos are read by the system's own FFmpeg. */
final class OutputFiles {
  private static final int FPS = 30;
  private static final int RATE = 48_000;
  private static final int WIDTH = 160;
  private static final int HEIGHT = 96;
  private static final int BITS = 10;
  private static final List<Double> PIPS = List.of(1.0, 4.0, 7.5);

  private OutputFiles() {}

  static void assertSameFiles(Path actual, Path expected, int count) throws IOException {
    assertThat(CommandProcess.filesIn(actual)).hasSize(count);
    for (Path file : CommandProcess.filesIn(actual)) {
      assertThat(file).hasSameBinaryContentAs(expected.resolve(file.getFileName()));
    }
  }

  /** Asserts that a video shows each frame from this one to the demo's end once, on time. */
  static void assertEveryFrameOnce(Path video, int first) throws Exception {
    int count = 8 * FPS - first;
    byte[] gray = decode(video, "-fps_mode", "passthrough", "-pix_fmt", "gray", "-f", "rawvideo");
    assertThat(gray.length).isEqualTo(count * WIDTH * HEIGHT);
    List<String> times =
        CommandProcess.tool(
                "ffprobe",
                "-v",
                "error",
                "-select_streams",
                "v",
                "-show_entries",
                "packet=pts_time",
                "-of",
                "default=nw=1:nk=1",
                video)
            .ends(0)
            .lines()
            .toList();
    for (int frame = 0; frame < count; frame++) {
      int shown = 0;
      for (int bit = 0; bit < BITS; bit++) {
        int x = (2 * bit + 1) * WIDTH / (2 * BITS);
        shown |= (gray[(frame * HEIGHT + HEIGHT / 4) * WIDTH + x] & 0xFF) / 128 << bit;
      }
      assertThat(shown).isEqualTo(first + frame);
      assertThat(Double.parseDouble(times.get(frame)) - Double.parseDouble(times.get(0)))
          .isCloseTo(frame / (double) FPS, within(0.001));
    }
    assertThat(Double.parseDouble(times.get(0))).isCloseTo(0, within(0.001));
  }

  /** Asserts that each pip starts within 2 ms of its time, counted from this first frame. */
  static void assertSoundInStep(Path video, int first) throws Exception {
    FloatBuffer sound =
        ByteBuffer.wrap(decode(video, "-ac", "1", "-f", "f32le"))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    List<Double> onsets = new ArrayList<>();
    for (int i = 0; i < sound.limit(); i++) {
      if (Math.abs(sound.get(i)) > 0.1) {
        onsets.add(first / (double) FPS + i / (double) RATE);
        i += RATE / 4;
      }
    }
    assertThat(onsets)
        .zipSatisfy(PIPS, (heard, due) -> assertThat(heard).isCloseTo(due, within(0.002)));
  }

  private static byte[] decode(Path video, String... options) throws Exception {
    Path raw = Files.createTempFile("beatgraph-decoded", ".raw");
    try {
      List<Object> command =
          new ArrayList<>(List.of("ffmpeg", "-nostdin", "-y", "-v", "error", "-i", video));
      command.addAll(List.of(options));
      command.add(raw);
      assertThat(CommandProcess.tool(command.toArray()).ends(0))
          .as("the decoder's complaints")
          .isEmpty();
      return Files.readAllBytes(raw);
    } finally {
      Files.delete(raw);
    }
  }
}
