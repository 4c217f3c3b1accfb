package beatgraph.core.internal.compile;

import static beatgraph.core.testing.TestGraph.nodes;
import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Problem;
import beatgraph.core.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadGraphTest {
  @Test
  void takesAnyLetterCaseAndNumbersInQuotes() {
    String graph =
        "{'FPS': '30', 'duration': null, 'Nodes': {'a': {'TYPE': 'Ramp', 'Keys': [['0', '1'], ['2S', 3]], 'EASE': 'EASEIN'}, 'A': {'type': 'value', 'IN': '@a.VALUE'}}}";
    TestGraph.of(graph).at(1).expect("A", 1.5);
  }

  @Test
  void findsEveryProblemInOneRunWithItsPlace() {
    String graph =
        """
        {'titel': 'x', 'nodes': {
          'a': {'type': 'smoth', 'in': '@nowhere'},
          'b': {'type': 'smooth', 'tine': 1, 'in': '1,5'},
          'b': {'type': 'beat'},
          'c': {'type': 'value', 'in': '= 2 * @beat.phse'},
          'd': {'type': 'value', 'in': '@a'},
          'beat': {'type': 'beat'},
          'e': {'type': 'value', 'in': '@beat.trigger'},
          'f': {'type': 'value', 'in': '= @g'}, 'g': {'type': 'value', 'in': '@f'}
        }}""";
    assertThat(TestGraph.of(graph).problems().stream().map(Problem::toString))
        .satisfiesExactly(
            text ->
                assertThat(text).startsWith("graph.json:1:2:").endsWith("did you mean \"title\"?"),
            text ->
                assertThat(text)
                    .startsWith("graph.json:2:17:")
                    .endsWith("did you mean \"smooth\"?"),
            text -> assertThat(text).startsWith("graph.json:2:32: unknown node \"nowhere\""),
            text ->
                assertThat(text).startsWith("graph.json:3:27:").endsWith("did you mean \"time\"?"),
            text -> assertThat(text).startsWith("graph.json:3:44:").contains("decimal comma"),
            text ->
                assertThat(text)
                    .startsWith("graph.json:4:3: duplicate node id \"b\"")
                    .endsWith("line 3"),
            text ->
                assertThat(text).startsWith("graph.json:5:39:").endsWith("did you mean \"phase\"?"),
            text ->
                assertThat(text)
                    .startsWith("graph.json:8:32:")
                    .contains("expected a number", "gives a trigger"),
            text -> assertThat(text).isEqualTo("graph.json:9:3: a cycle: f -> g -> f"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'a': 5 | is not a node",
        "'a': {'in': 1} | is not a node",
        "'a': {'type': 'value', 'in': 1, 'IN': 2} | duplicate key",
        "'a': {'type': 'value', 'in': [1, 2]} | expected a number, not a list",
        "'a': {'type': 'value', 'in': true} | expected a number, not true",
        "'a': {'type': 'value', 'in': 1e999} | too large",
        "'a': {'type': 'value', 'in': '@A'} | did you mean \"a\"",
        "'a': {'type': 'value', 'in': '@a'} | a cycle: a -> a",
        "'a': {'type': 'tempo', 'bpm': '= 100 + t'} | this is a setting",
        "'a': {'type': 'tempo', 'bpm': 0} | below the limit of 1",
        "'a': {'type': 'tempo'}, 'b': {'type': 'tempo'} | one tempo at most",
        "'a': {'type': 'beat', 'every': 0} | below the limit",
        "'a': {'type': 'ramp', 'keys': [], 'ease': 'liner'} | did you mean \"linear\"",
        "'a': {'type': 'ramp'} | a needs \"keys\"",
        "'a': {'type': 'color', 'in': '#12345'} | is not a colour",
        "'a': {'type': 'color', 'in': [1, 0]} | expected 3 or 4 components",
        "'a': {'type': 'switch', 'inputs': [1, '#fff']} | is not a number",
        "'a': {'type': 'smooth', 'time': -1} | warning: a.time: -1 is below the limit of 0"
      })
  void namesTheCause(String nodes, String cause) {
    assertThat(nodes(nodes).problems()).singleElement().asString().contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'version': 2 | format version 2", "'duration': 86401 | 24 hours",
            "'duration': '1e9b' | 24 hours", "'duration': 0 | above 0",
        "'resolution': [16385, 1] | 16,384 pixels", "'resolution': [1.5, 1] | whole number",
            "'fps': 0 | fps", "'sampleRate': 1 | sampleRate",
        "'audio': 'mix' | a wire starts with @", "'video': {'type': 'beat'} | expected an image"
      })
  void checksTheTopLevel(String key, String cause) {
    assertThat(TestGraph.of("{'nodes': {}, " + key + "}").problems())
        .singleElement()
        .asString()
        .contains(cause);
  }
}
