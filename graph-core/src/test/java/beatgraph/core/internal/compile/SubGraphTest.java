package beatgraph.core.internal.compile;

import static beatgraph.core.testing.TestGraph.json;
import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Problem;
import beatgraph.core.testing.TestGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubGraphTest {
  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), json(text));
  }

  private TestGraph nodes(String nodes) {
    return TestGraph.of("{'nodes': {" + nodes + "}}", folder);
  }

  @BeforeEach
  void writeParts() throws IOException {
    write(
        "parts/line.json",
        """
        {'inputs': {'x': 0, 'slope': {'default': 2, 'help': 'The rise.'}},
         'nodes': {'y': {'type': 'value', 'in': '= @inputs.slope * @inputs.x'}},
         'outputs': {'y': '@y', 'slope': '@inputs.slope'}}""");
    write(
        "parts/twice.json",
        """
        {'inputs': {'x': 0},
         'nodes': {'y': {'type': 'graph', 'file': 'line.json', 'x': {'type': 'graph', 'file': 'line.json', 'x': '@inputs.x'}}},
         'outputs': {'y': '@y'}}""");
  }

  @Test
  void instancesHaveTheirOwnInputsAndPathsAreRelativeToTheirFile() {
    nodes(
            """
            'a': {'type': 'graph', 'file': 'parts/line.json', 'x': '= t'},
            'b': {'type': 'graph', 'file': 'parts\\\\line.json', 'X': '@a', 'slope': 10},
            'c': {'type': 'graph', 'file': 'parts/twice.json', 'x': '@b.Y'}""")
        .at(3)
        .expect("a", 6)
        .expect("b.y", 60)
        .expect("b.slope", 10)
        .expect("b/y", 60)
        .expect("c", 240);
  }

  @Test
  void aWireFromOneOutputToAnUnrelatedInputIsNoCycle() {
    nodes("'a': {'type': 'graph', 'file': 'parts/line.json', 'x': '@a.slope'}").expect("a", 4);
  }

  @Test
  void aFileWithInputsRunsOnItsOwn() {
    TestGraph.of(folder.resolve("parts/line.json"))
        .withInput("inputs.x", 4)
        .withInput("inputs.slope", 3)
        .expect("y", 12);
  }

  @Test
  void aConstantInputReachesASetting() throws IOException {
    write(
        "clock.json",
        "{'inputs': {'bpm': 60}, 'nodes': {'t': {'type': 'tempo', 'bpm': '@inputs.bpm'}}}");
    nodes("'c': {'type': 'graph', 'file': 'clock.json', 'bpm': 30}, 'b': {'type': 'beat'}")
        .at(4)
        .expect("b", 2);
  }

  @Test
  void problemsPointIntoTheFileThatHasThem() throws IOException {
    write("bad.json", "{'nodes': {\n'x': {'type': 'valu'}}}");
    write("self.json", "{'nodes': {'x': {'type': 'graph', 'file': 'self.json'}}}");
    List<Problem> problems =
        nodes(
                """
                'a': {'type': 'graph', 'file': 'bad.json'}, 'b': {'type': 'graph', 'file': 'self.json'},
                'c': {'type': 'graph', 'file': 'parts/lime.json'}, 'd': {'type': 'graph', 'file': 'parts/line.json', 'slop': 1},
                'e': {'type': 'value', 'in': '@c.anything'}""")
            .problems();
    assertThat(problems)
        .hasSize(4)
        .asString()
        .contains(
            "bad.json:2:15: unknown node type",
            "self.json -> self.json",
            "did you mean \"line.json\"",
            "did you mean \"slope\"");
  }

  @Test
  void nestsToTheLimitAndNoDeeper() throws IOException {
    write("0.json", "{'nodes': {}, 'outputs': {'v': 7}}");
    for (int depth = 1; depth <= 32; depth++) {
      write(
          depth + ".json",
          "{'nodes': {'g': {'type': 'graph', 'file': '"
              + (depth - 1)
              + ".json'}}, 'outputs': {'v': '@g'}}");
    }
    nodes("'g': {'type': 'graph', 'file': '31.json'}").expect("g", 7);
    assertThat(nodes("'g': {'type': 'graph', 'file': '32.json'}").problems())
        .singleElement()
        .asString()
        .contains("depth limit of 32");
  }
}
