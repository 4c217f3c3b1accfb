package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Value;
import beatgraph.core.text.TextFile;
import beatgraph.files.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileTest {
  @TempDir Path folder;
  private Path graph;
  private Path trace;

  @BeforeEach
  void writeGraph() throws IOException {
    graph = Files.writeString(folder.resolve("demo.json"), Cli.EXAMPLE);
    trace = folder.resolve("trace.json");
  }

  private List<String> events(String phase) throws IOException {
    return Files.readAllLines(trace).stream()
        .filter(line -> line.contains("\"ph\":\"" + phase + "\""))
        .map(line -> line.replaceAll(".*?\"name\":\"([^\"]*)\".*", "$1"))
        .toList();
  }

  @Test
  void anExportTracesEveryFrameBlockAndPass() throws IOException {
    Cli.Result result =
        Cli.run(
                "render",
                graph,
                "-o",
                folder.resolve("a.mp4"),
                "--until",
                "0.5",
                "--profile",
                trace)
            .succeeded();
    assertThat(result.out())
        .containsPattern("(?m) (?!0\\.0 )[\\d.]+ +0\\.0  lead  .*demo.json:6:")
        .containsPattern("(?m) (?!0\\.0 )[\\d.]+  shape  .*demo.json:9:");
    assertThat(events("X")).filteredOn("frame"::equals).hasSize(30);
    assertThat(events("X")).filteredOn("block"::equals).hasSizeGreaterThanOrEqualTo(24_000 / 64);
    assertThat(events("X")).anyMatch(name -> name.contains("shape"));
    assertThat(events("C")).contains("ring fill");
    assertThat(Json.read(TextFile.read(trace))).isInstanceOf(Value.Fields.class);
  }

  @Test
  void profilingChangesNoSample() throws IOException {
    Cli.run("render", graph, "-o", folder.resolve("a.wav"), "--until", "1", "--profile", trace)
        .succeeded();
    Cli.run("render", graph, "-o", folder.resolve("b.wav"), "--until", "1").succeeded();
    assertThat(folder.resolve("a.wav")).hasSameBinaryContentAs(folder.resolve("b.wav"));
  }

  @Test
  void aLiveRunTracesTheRingAndUnderruns() throws IOException {
    Files.writeString(graph, Cli.EXAMPLE.replace(", \"video\": \"@post\"", ""));
    assertThat(
            Cli.run("play", graph, "--mute", "--until", "0.3", "--profile", trace)
                .succeeded()
                .out())
        .contains("lead");
    assertThat(events("X")).contains("frame", "block");
    assertThat(events("C")).contains("ring fill", "underruns");
  }

  @Test
  void aTraceThatCannotBeWrittenFailsBeforeTheRun() throws IOException {
    Cli.run("render", graph, "-o", folder.resolve("a.wav"), "--profile", folder)
        .failed(1, "cannot write " + folder);
    assertThat(Cli.namesIn(folder)).containsExactly("demo.json");
  }
}
