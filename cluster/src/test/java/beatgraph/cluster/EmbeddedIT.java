package beatgraph.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spark within the driver's own process. */
class EmbeddedIT {
  @TempDir Path folder;

  @Test
  void anInterruptedRenderResumesFromItsSoundParts() throws Exception {
    Path video = Files.writeString(folder.resolve("é out.webm"), "old");
    Path parts = Path.of(video + ".parts");
    try (CommandProcess first =
        CommandProcess.render(
            CommandProcess.COUNTER, "-o", video, "--seek", 0.5, "--part-frames", 2, "--cluster")) {
      first.await("some parts are done", () -> CommandProcess.filesIn(parts).size() >= 5);
      first.listensOnlyOnLoopback();
      first.process.destroy();
      assertThat(first.ends(143)).doesNotContain("\tat ");
    }
    assertThat(video).hasContent("old");
    List<Path> kept = CommandProcess.filesIn(parts);
    Files.writeString(kept.get(1), "damaged");

    assertThat(
            CommandProcess.render(CommandProcess.COUNTER, "-o", video, "--seek", 0.5, "--cluster")
                .ends(0))
        .isEqualTo(
            "beatgraph: resuming: %d of 225 frames are in %s\n", 2 * (kept.size() - 1), parts);
    assertThat(CommandProcess.filesIn(folder)).containsExactly(video);
    OutputFiles.assertEveryFrameOnce(video, 15);
    OutputFiles.assertSoundInStep(video, 15);
  }

  @Test
  void aShadersErrorComesBackWithItsLineAndNothingIsKept() throws Exception {
    Path shader =
        Files.writeString(
            folder.resolve("bad.glsl"), "out vec4 color;\nvoid main() {\n  color = nothing;\n}\n");
    assertThat(
            CommandProcess.render(
                    shader,
                    "--until",
                    5,
                    "--resolution",
                    "32x32",
                    "-o",
                    folder.resolve("out/%d.png"),
                    "--cluster")
                .ends(1))
        .containsOnlyOnce("bad.glsl:3:")
        .contains("nothing")
        .doesNotContain("\tat ");
    assertThat(CommandProcess.filesIn(folder)).containsExactly(shader);
  }

  @Test
  void anExecutorsFailureIsOneLine() throws Exception {
    Path graph =
        Files.writeString(
            folder.resolve("wide.json"),
            "{\"nodes\": {\"a\": {\"type\": \"solid\"}}, \"video\": \"@a\"}");
    assertThat(
            CommandProcess.render(
                    graph,
                    "--until",
                    0.01,
                    "--resolution",
                    "4112x2320",
                    "-o",
                    folder.resolve("out.mp4"),
                    "--cluster")
                .ends(1))
        .hasLineCount(1)
        .contains("4096x2304")
        .doesNotContain("Exception");
    assertThat(CommandProcess.filesIn(folder)).containsExactly(graph);
  }

  @Test
  void aMasterThatIsNoneIsNamed() throws Exception {
    Path video = folder.resolve("out.mp4");
    assertThat(
            CommandProcess.render(CommandProcess.COUNTER, "-o", video, "--cluster", "locale")
                .ends(1))
        .contains("a master is local[N] or spark://HOST:PORT");
    try (Socket deaf = new Socket()) {
      deaf.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0));
      String url = "spark://127.0.0.1:" + deaf.getLocalPort();
      assertThat(
              CommandProcess.render(CommandProcess.COUNTER, "-o", video, "--cluster=" + url)
                  .ends(1))
          .startsWith("beatgraph: no Spark master answers at " + url);
    }
    assertThat(folder).isEmptyDirectory();
  }
}
