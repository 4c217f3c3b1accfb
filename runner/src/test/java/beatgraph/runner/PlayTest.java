package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.audio.playback.Speakers;
import beatgraph.core.graph.Time;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.files.GraphFile;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayTest {
  @TempDir Path folder;

  @Test
  void whatOpenAlPlaysIsWhatIsExported() throws Exception {
    Path graph =
        Files.writeString(
            folder.resolve("demo.json"), Cli.EXAMPLE.replace(", \"video\": \"@post\"", ""));
    Path capture = folder.resolve("capture.wav");
    Path settings =
        Files.writeString(
            folder.resolve("alsoft.conf"),
            "[general]\ndrivers=wave\nsample-type=float32\nchannels=stereo\nfrequency=48000\n[wave]\nfile="
                + capture
                + "\n");
    Path stats = folder.resolve("stats.json");
    ProcessBuilder play =
        Cli.process(
            "play", graph, "--seek", 0.51, "--until", 2, "--stats", stats, "--look-ahead", "1s");
    play.environment().put("ALSOFT_CONF", settings.toString());
    Cli.finish(play).succeeded();
    Cli.run(
            "render",
            graph,
            "-o",
            folder.resolve("export.wav"),
            "--seek",
            0.51,
            "--until",
            2,
            "--bits",
            32)
        .succeeded();

    FloatBuffer exported = floats(folder.resolve("export.wav"));
    FloatBuffer played = floats(capture);
    assertThat(exported.remaining()).isEqualTo(2 * 71_520);
    while (played.get(played.position()) == 0) {
      played.get();
    }
    assertThat(played.limit(played.position() + exported.remaining()).mismatch(exported))
        .isEqualTo(-1);
    assertThat(Files.readString(stats))
        .contains("\"underruns\": 0", "\"frames\": ", "\"maxSyncErrorMs\": ");
  }

  private static FloatBuffer floats(Path wav) throws IOException {
    return ByteBuffer.wrap(Cli.samplesOf(wav)).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
  }

  @Test
  void aPictureWithNoDisplayIsExplained() throws Exception {
    Cli.finish(
            Cli.process(
                "play", Files.writeString(folder.resolve("demo.json"), Cli.EXAMPLE), "--mute"))
        .failed(1, "display");
  }

  @Test
  void steadyFramesAllocateNothing() {
    Program program = Program.compile(GraphFile.parse(Cli.EXAMPLE, "example", folder));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Player player =
        Player.of(program).through(Speakers.silent()).until(Time.seconds(0.2)).loop().open()) {
      long least = Long.MAX_VALUE;
      // The JVM itself allocates now and then as it compiles, so one clean round is enough.
      for (int round = 0; round < 20 && least > 0; round++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int frame = 0; frame < 100; frame++) {
          player.frame();
          LockSupport.parkNanos(3_000_000);
        }
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(least).isZero();
    }
  }
}
