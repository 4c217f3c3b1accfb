package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.node.Catalogue;
import beatgraph.core.node.Node;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NumberOut;
import beatgraph.runner.console.ProgressLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @TempDir Path folder;
  private Path graph;

  @BeforeEach
  void writeGraph() throws IOException {
    graph = Files.writeString(folder.resolve("demo.json"), Cli.EXAMPLE);
  }

  @Test
  void probePrintsARowForEachFrameOfTheRange() {
    Cli.Result result =
        Cli.run(
            "probe",
            folder,
            "beat",
            "beat.trigger",
            "riff",
            "--set",
            "tempo.scale=1",
            "--seek",
            "0.4",
            "--until",
            "2b",
            "--fps",
            4);
    assertThat(result.succeeded().out())
        .isEqualTo("time,beat,beat.trigger,riff\n0.5,1,2,2\n0.75,1.5,2,3\n");
  }

  @Test
  void probeSpreadsVectorsReadsInputsAndKeepsTextInert() throws IOException {
    Files.writeString(
        graph,
        """
        {"nodes": {"a,\\"b": {"type": "color", "in": "#f00"}, "=x": {"type": "switch", "inputs": ["+cmd"]},
                   "n": {"type": "value", "in": "= t + 0.5"}}}""");
    assertThat(Cli.run("probe", graph, "a,\"b", "=x", "n.in", "--until", 0.01).succeeded().out())
        .isEqualTo(
            "time,\"a,\"\"b.r\",\"a,\"\"b.g\",\"a,\"\"b.b\",\"a,\"\"b.a\",'=x,n.in\n0,1,0,0,1,'+cmd,0.5\n");
  }

  @Test
  void probeNamesEveryPortThatItCannotShow() {
    Cli.run("probe", graph, "baet", "beat.fase", "mix", "post")
        .failed(1, "did you mean \"beat\"", "did you mean \"phase\"", "meter", "image");
  }

  @Test
  void probeSuggestsInputsToo() {
    Cli.run("probe", graph, "lead.cutof", "mix.inputs")
        .failed(1, "did you mean \"cutoff\"", "\"mix.inputs\" has no single value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          'type': 'hybrid3d', 'color': 'reddish'  | a.color: "reddish"
          'type': 'hybrid3d', 'spin': 'fast'      | a.spin: "fast"
          'type': 'hybrid3d', 'accent': [1, 'x', 0] | a.accent[1]: "x"
          'type': 'hybrid3d', 'count': 2.5        | warning: a.count: 2.5
          'type': 'timeline', 'intensity': 'loud', 'sequences': [{'clips': [CLIPS]}] | a.intensity: "loud"
          'type': 'graph', 'file': 'part.json', 'k': 'zz' | "zz" is not a number
          """,
      quoteCharacter = '`')
  void aValueThatReachesManyInputsIsOneProblem(String node, String problem) throws IOException {
    Files.writeString(
        folder.resolve("part.json"),
        """
        {"inputs": {"k": 1}, "nodes": {"x": {"type": "lfo", "min": "@inputs.k", "max": "@inputs.k"}}}""");
    String clips = "{'effect': {'type': 'hybrid3d'}, 'end': 1},".repeat(30);
    Files.writeString(
        graph, ("{'nodes': {'a': {" + node.replace("CLIPS", clips) + "}}}").replace('\'', '"'));
    assertThat(Cli.run("check", graph).err().lines()).singleElement().asString().contains(problem);
  }

  @Test
  void aReportNeverTakesThePlaceOfTheGraphOrOfAnotherOutput() throws IOException {
    Path wav = folder.resolve("a.wav");
    Cli.run("render", folder, "-o", wav, "--until", 0.1, "--profile", graph)
        .failed(2, "--profile and GRAPH");
    Cli.run("render", graph, "-o", wav, "--until", 0.1, "--profile", wav)
        .failed(2, "--profile and --output");
    Cli.run("play", graph, "--mute", "--until", 0.1, "--stats", folder.resolve("./demo.json"))
        .failed(2, "--stats and GRAPH");
    Cli.run("timeline", graph, "--html", graph).failed(2, "--html and GRAPH");
    assertThat(graph).hasContent(Cli.EXAMPLE);
    assertThat(Cli.namesIn(folder)).containsExactly("demo.json");
  }

  @Test
  void aPortWithNoViewerIsNotIgnored() {
    Cli.run("play", graph, "--mute", "--until", 0.1, "--port", 0).failed(2, "add --view");
  }

  @Test
  void helpIsACommandToo() {
    assertThat(Cli.run("help", "render").succeeded().out())
        .isEqualTo(Cli.run("render", "--help").out());
    assertThat(Cli.run("help").succeeded().out()).isEqualTo(Cli.run("--help").out());
  }

  @Test
  void setTakesEveryFormOfAnInput() {
    Cli.Result result =
        Cli.run(
            "probe",
            graph,
            "rush",
            "post/effects/0.strength",
            "--until",
            0.01,
            "--set",
            "rush.keys=[[0, 3]]",
            "--set",
            "post/effects/0.strength==@rush + 1");
    assertThat(result.succeeded().out()).endsWith("\n0,3,4\n");
    Cli.run("check", graph, "--set", "lead.cutof=1")
        .failed(1, "--set lead.cutof: ", "did you mean \"cutoff\"");
    Cli.run("check", graph, "--set", "lead.cutoff=1,5").failed(1, "decimal comma");
  }

  @Test
  void checkFindsGraphAndShaderProblemsTogether() throws IOException {
    Files.writeString(
        folder.resolve("a.glsl"), "out vec4 color;\nvoid main() {\n  color = nonsense;\n}\n");
    Files.writeString(
        graph,
        "{\"nodes\": {\n\"s\": {\"type\": \"shader\", \"file\": \"a.glsl\"},\n\"x\": {\"type\": \"beet\"}}, \"video\": \"@s\"}");
    Cli.run("check", graph).failed(1, "demo.json:3:15: ", "a.glsl:3:");
    Cli.run("render", graph, "-o", folder.resolve("a.png"))
        .failed(1, "demo.json:3:15: ", "a.glsl:3:");
    Cli.run("render", graph, "--set", "x.type=beat", "-o", folder.resolve("a.png"))
        .failed(1, "a.glsl:3:");
    assertThat(Cli.namesIn(folder)).containsExactly("a.glsl", "demo.json");
  }

  @ParameterizedTest
  @CsvSource({
    "'', Usage",
    "rendr, render",
    "render G, --output",
    "render G -o a.gif, .mp4",
    "render G -o a.wav --bits 8, --bits",
    "render G -o a.wav --seek 2 --until 1, later",
    "probe G beat --fps 0, above 0",
    "probe G beat --seek soon, is not a time",
    "probe G beat --seek=-1, negative",
    "check G --set lead, --set",
    "check G --resolution big, 1280x720",
    "probe G, PORT"
  })
  void badUsageExitsWithTwo(String line, String cause) {
    Cli.run(
            Arrays.stream(line.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.equals("G") ? graph : word)
                .toArray())
        .failed(2, cause);
  }

  @Test
  void badInputExitsWithOne() {
    Cli.run("check", folder.resolve("gone.json")).failed(1, "gone.json: no such file");
    Cli.run("probe", graph, "beat", "--until", 90_000).failed(1, "24 hours");
    Cli.run("probe", graph, "beat", "--seek", 100).failed(1, "demo's end");
    Cli.run("check", graph, "--resolution", "20000x10").failed(1, "16,384");
    Cli.run("check", graph, "--set", "lead.voices=4097").failed(1, "4096");
    Cli.run("nodes", "sinth").failed(1, "did you mean \"synth\"");
    Cli.run("nodes", "--plugins", folder.resolve("none")).failed(1, "--plugins");
    assertThat(Cli.run("check", folder.resolve("gone.json"), "--verbose").err()).contains("\tat ");
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertThat(Cli.run("render", "--help").succeeded().out()).contains("--seek", "%05d");
    assertThat(Cli.run("--version").succeeded().out()).startsWith("beatgraph ");
    assertThat(Cli.run("nodes").succeeded().out()).contains("smooth", "synth", "heptagon");
    assertThat(Cli.run("nodes", "SMOOTH").succeeded().out()).contains("The time constant", "[0.1]");
  }

  @Test
  void aPlugInIsFoundInItsFolder() throws IOException {
    Path plugins = folder.resolve("plugins");
    Files.writeString(
        Files.createDirectories(plugins.resolve("META-INF/services"))
            .resolve(Catalogue.class.getName()),
        Answers.class.getName());
    Files.writeString(graph, "{\"nodes\": {\"x\": {\"type\": \"answer\"}}}");
    assertThat(
            Cli.run("probe", graph, "x", "--until", 0.01, "--plugins", plugins).succeeded().out())
        .endsWith("0,42\n");
    assertThat(Cli.run("schema", "--plugins", plugins).succeeded().out()).contains("\"answer\"");
  }

  public static final class Answers implements Catalogue {
    @Override
    public String title() {
      return "Answers";
    }

    @Override
    public List<NodeType> types() {
      return List.of(NodeType.of("answer", Answer::new, "Knows."));
    }
  }

  private static final class Answer extends Node {
    private final NumberOut value = numberOut("value");

    @Override
    public void update() {
      value.set(42);
    }
  }

  @Test
  void theProgressLineEstimatesTheTimeLeft() {
    assertThat(ProgressLine.line(0.25, 25)).endsWith(" 25%  1:15 left");
  }
}
