package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.Value;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.PortInfo;
import beatgraph.core.text.TextFile;
import beatgraph.files.GraphFile;
import beatgraph.files.Json;
import beatgraph.test.GraphTester;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every entry of every catalogue to the laws. */
class CatalogueTest {
  private static final Path EXAMPLES = Cli.ROOT.resolve("runner/src/test/resources/catalogue");

  /** Something lively for each kind of input. */
  private static final String SOURCES =
      """
      {"resolution": [32, 18], "nodes": {
        "rush": {"type": "tempo", "bpm": 140, "scale": "= 1 + 0.3 * sin(3 * t)"},
        "pulse": {"type": "beat", "every": "0.75b"},
        "tune": {"type": "pattern", "step": "0.5b", "steps": "C3 [Eb3 G3] - . Bb4:0.5"},
        "sound": {"type": "synth", "notes": "@tune", "gain": 0.7},
        "picture": {"type": "heptagon"}}}""";

  static Stream<String> types() {
    return NodeTypes.installed().names().stream();
  }

  private static NodeType type(String name) {
    return NodeTypes.installed().find(name).orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("types")
  void isDescribed(String name) {
    NodeType type = type(name);
    assertThat(name).matches("[a-z][A-Za-z0-9]*");
    assertThat(type.help()).endsWith(".");
    for (List<PortInfo> ports : List.of(type.inputs(), type.outputs())) {
      assertThat(ports)
          .extracting(port -> port.name().toLowerCase(Locale.ROOT))
          .doesNotHaveDuplicates();
      assertThat(
              ports.stream()
                  .flatMap(port -> Stream.concat(Stream.of(port), port.columns().stream())))
          .allSatisfy(port -> assertThat(port.help()).as(port.name()).endsWith("."));
    }
  }

  /**
   * Every signal input is wired, and every number with a range swings about its default. What
   * cannot be guessed, such as a file or a list, stands in catalogue/TYPE.json.
   */
  @ParameterizedTest
  @MethodSource("types")
  void keepsTheLaws(String name) {
    NodeType type = type(name);
    Map<String, Object> inputs = new HashMap<>();
    type.inputs().stream()
        .filter(input -> !input.isSetting())
        .forEach(input -> lively(input).ifPresent(value -> inputs.put(input.name(), value)));
    Path example = EXAMPLES.resolve(name + ".json");
    if (Files.exists(example)) {
      Value.Fields written = (Value.Fields) Json.read(TextFile.read(example));
      written.fields().forEach(field -> inputs.put(field.name(), field.value()));
    }
    String sources = name.equals("tempo") ? SOURCES.replaceFirst("\"rush\".*", "") : SOURCES;
    Graph graph = GraphFile.parse(sources, "sources", EXAMPLES).withNode("x", name, inputs);
    String[] ports =
        type.outputs().stream().map(output -> "x." + output.name()).toArray(String[]::new);
    GraphTester.of(graph).verifyLaws("3s", ports.length == 0 ? new String[] {"x"} : ports);
  }

  private static Optional<Object> lively(PortInfo input) {
    return switch (input.kind()) {
      case TRIGGER -> Optional.of("@pulse.trigger");
      case NOTES -> Optional.of("@tune");
      case AUDIO -> Optional.of("@sound");
      case IMAGE -> Optional.of("@picture");
      case NUMBER ->
          input
              .initial()
              .filter(initial -> initial instanceof Value.Num && !input.isWhole())
              .map(initial -> ((Value.Num) initial).number())
              .map(
                  usual ->
                      "= " + usual + " + " + (usual == 0 ? 0.4 : 0.3 * usual) + " * sin(5 * t)");
      default -> Optional.empty();
    };
  }
}
