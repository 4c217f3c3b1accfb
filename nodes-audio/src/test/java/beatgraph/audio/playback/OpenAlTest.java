package beatgraph.audio.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real OpenAL, recorded by its wave device. It reads its settings once, hence a JVM a test. */
@Timeout(180)
class OpenAlTest {
  @TempDir Path folder;

  /** Returns what the program prints on either stream. */
  private String run(String driver, String task) throws IOException, InterruptedException {
    Path settings =
        Files.writeString(
            folder.resolve("alsoft.conf"),
            """
            [general]
            drivers=%s
            sample-type=float32
            channels=stereo
            frequency=48000
            rt-prio=0
            [alsa]
            device=no-such-card
            [wave]
            file=capture.wav
            """
                .formatted(driver));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(
                java, "-XX:TieredStopAtLevel=1", "-cp", classes, LiveProgram.class.getName(), task)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("ALSOFT_"));
    builder.environment().put("ALSOFT_CONF", settings.toString());
    Process process = builder.start();
    try {
      int status = process.waitFor();
      assertThat(status).as(Files.readString(output)).isZero();
      return Files.readString(output);
    } finally {
      process.destroyForcibly();
    }
  }

  /** Returns the capture's interleaved samples, from the first frame that is not silent. */
  private float[] capture() throws IOException {
    byte[] bytes = Files.readAllBytes(folder.resolve("capture.wav"));
    int data = new String(bytes, 0, 200, StandardCharsets.ISO_8859_1).indexOf("data") + 8;
    FloatBuffer samples =
        ByteBuffer.wrap(bytes, data, bytes.length - data)
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    while (samples.get(samples.position()) == 0) {
      samples.position(samples.position() + 2);
    }
    float[] rest = new float[samples.remaining()];
    samples.get(rest);
    return rest;
  }

  @Test
  void whatIsPlayedEqualsWhatIsExported() throws Exception {
    assertThat(run("wave", "play")).contains("underruns 0");

    RecordingSink exported = new RecordingSink();
    try (Bounce bounce = new Bounce(BusyGraph.stream(LiveProgram.SECONDS), exported)) {
      assertThat(bounce.drainTo(Long.MAX_VALUE)).isEqualTo(96_000);
      assertThat(bounce.clippedSamples()).isPositive();
    }
    assertThat(Arrays.mismatch(capture(), exported.samples())).isEqualTo(2 * 96_000);
  }

  @Test
  void aPauseAndAnUnderrunLoseAndDoubleNothing() throws Exception {
    run("wave", "pause");

    // OpenAL fades a few frames out at a pause and in again after it; all others are exact.
    float[] capture = capture();
    int next = 1;
    int faded = 0;
    for (int i = 0; i + 2 < capture.length; i += 2) {
      double frame = capture[i] * 0x1p22;
      if (frame > 0 && capture[i + 2] * 0x1p22 == frame + 1) {
        assertThat(frame).isGreaterThanOrEqualTo(next);
        faded += (int) frame - next;
        next = (int) frame + 1;
      }
    }
    assertThat(next).isEqualTo(CountingStream.RATE);
    assertThat(faded).isLessThanOrEqualTo(64 + 8);
  }

  @Test
  void neitherAudioThreadAllocates() throws Exception {
    assertThat(run("null", "garbage")).contains("2 threads allocate 0 bytes");
  }

  @Test
  void withNoSoundCardTheShowRunsWithOneNoticeAndNoNoise() throws Exception {
    assertThat(run("alsa", "play"))
        .contains("no sound device was found; playing without sound", "underruns 0")
        .doesNotContain("ALSA lib");
  }
}
