package beatgraph.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A master and two workers, as processes on loopback. */
class StandaloneIT {
  private static final List<CommandProcess> WORKERS = new ArrayList<>();

  @TempDir static Path work;
  private static CommandProcess master;
  private static String url;

  @TempDir Path folder;

  @BeforeAll
  static void startCluster() throws Exception {
    master = CommandProcess.spark("master", "--port", 0, "--webui-port", 0);
    master.await("the master leads", () -> master.output().contains("ALIVE"));
    Matcher address = Pattern.compile("spark://[\\w.]+:[0-9]+").matcher(master.output());
    assertThat(address.find()).isTrue();
    url = address.group();
    for (String name : List.of("one", "two")) {
      WORKERS.add(
          CommandProcess.spark(
              "worker",
              "--cores",
              1,
              "--memory",
              "1g",
              "--webui-port",
              0,
              "--work-dir",
              work.resolve(name),
              url));
    }
    for (CommandProcess worker : WORKERS) {
      worker.await("it registers", () -> worker.output().contains("Successfully registered"));
    }
  }

  @AfterAll
  static void stopCluster() throws IOException {
    for (CommandProcess worker : WORKERS) {
      worker.close();
    }
    master.close();
  }

  @Test
  void picturesEqualThoseOfOneProcessThoughAnExecutorIsLost() throws Exception {
    renderLosingAnExecutor(folder.resolve("cluster/%05d.png"));
    CommandProcess.renderAlone(CommandProcess.COUNTER, "-o", folder.resolve("alone/%05d.png"));
    OutputFiles.assertSameFiles(folder.resolve("cluster"), folder.resolve("alone"), 240);
  }

  @Test
  void videoHasEveryFrameOnceAndInStepThoughAnExecutorIsLost() throws Exception {
    Path video = folder.resolve("out.mp4");
    renderLosingAnExecutor(video);
    assertThat(CommandProcess.filesIn(folder)).containsExactly(video);
    OutputFiles.assertEveryFrameOnce(video, 0);
    OutputFiles.assertSoundInStep(video, 0);
  }

  @Test
  void sparkSubmitRendersWithAPlugIn() throws Exception {
    Path example = CommandProcess.ROOT.resolve("examples/plugin");
    Path classes = folder.resolve("classes");
    String service = "META-INF/services/beatgraph.core.node.Catalogue";
    Files.createDirectories(classes.resolve(service).getParent());
    Files.copy(example.resolve("src/main/resources").resolve(service), classes.resolve(service));
    Path sources = example.resolve("src/main/java");
    String[] javac = {
      "-proc:none",
      "-d",
      classes.toString(),
      "-sourcepath",
      sources.toString(),
      "-cp",
      System.getProperty("java.class.path"),
      sources.resolve("example/ExampleNodes.java").toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac)).isZero();

    CommandProcess.spark(
            "submit",
            "--master",
            url,
            CommandProcess.SPARK.resolve("beatgraph-cluster.jar"),
            "render",
            example,
            "--plugins",
            classes,
            "--resolution",
            "64x36",
            "--fps",
            3,
            "-o",
            folder.resolve("cluster/%d.png"),
            "--cluster")
        .ends(0);
    assertThat(master.output()).contains("Registered app beatgraph %d.png");
    CommandProcess.renderAlone(
        example,
        "--plugins",
        classes,
        "--resolution",
        "64x36",
        "--fps",
        3,
        "-o",
        folder.resolve("alone/%d.png"));
    OutputFiles.assertSameFiles(folder.resolve("cluster"), folder.resolve("alone"), 24);
  }

  private void renderLosingAnExecutor(Path output) throws Exception {
    Path parts = Path.of(output + ".parts");
    try (CommandProcess render =
        CommandProcess.render(
            CommandProcess.COUNTER, "-o", output, "--cluster", url, "--part-frames", 3)) {
      render.await("some parts are done", () -> CommandProcess.filesIn(parts).size() >= 6);
      drawingExecutor().orElseThrow().destroyForcibly();
      render.listensOnlyOnLoopback();
      assertThat(render.ends(0))
          .containsPattern("executor \\d+ was lost; frames \\d+ to \\d+ will be drawn again");
    }
    master.listensOnlyOnLoopback();
    assertThat(parts).doesNotExist();
  }

  /** An executor unpacks its natives into its working folder as it starts to draw. */
  private static Optional<ProcessHandle> drawingExecutor() {
    return WORKERS.stream()
        .flatMap(worker -> worker.process.children())
        .filter(executor -> Files.exists(Path.of("/proc/" + executor.pid() + "/cwd/natives")))
        .findFirst();
  }
}
