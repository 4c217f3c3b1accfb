package beatgraph.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.graph.Value;
import beatgraph.core.text.TextFile;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTextTest {
  private static final String GRAPH =
      """
      { // the demo
        "nodes": {
          "a": { "type": "osc", "GAIN": 1.50 /* loud */ },
          "A": { "type": "curve", "keys": [[0,  1.0],   // first
                                           ["4b",  2]] } // last
        }
      }
      """;

  private static List<String> path(String steps) {
    return List.of(steps.split("/"));
  }

  private static Value json(String text) {
    return Json.read(TextFile.of("", text));
  }

  @Test
  void replacesJustTheValue() {
    assertThat(JsonText.set(GRAPH, path("nodes/a/gain"), Value.of(0.1)))
        .isEqualTo(GRAPH.replace("1.50", "0.1"));
  }

  @Test
  void changesAListItemByItem() {
    assertThat(JsonText.set(GRAPH, path("nodes/A/keys"), json("[[0, 1], [\"5b\", 2]]")))
        .isEqualTo(GRAPH.replace("4b", "5b"));
  }

  @Test
  void addsAnInputOnItsNodesLine() {
    assertThat(JsonText.set(GRAPH, path("nodes/a/wave"), Value.of("saw")))
        .isEqualTo(GRAPH.replace("1.50", "1.50, \"wave\": \"saw\""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void addsANodeOnALineOfItsOwnAndTakesItAwayAgain(String newline) {
    String graph = "\uFEFF" + GRAPH.replace("\n", newline);
    String added = JsonText.set(graph, path("nodes/b"), Value.of(Map.of("type", "time")));
    assertThat(added)
        .isEqualTo(
            graph.replace(
                "} // last", "}, // last" + newline + "    \"b\": { \"type\": \"time\" }"));
    assertThat(JsonText.remove(added, path("nodes/b"))).isEqualTo(graph);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1, 2, 3] | 0 | [2, 3]",
        "[1, 2, 3] | 1 | [1, 3]",
        "[1, 2, 3] | 2 | [1, 2]",
        "[1, 2,] | 1 | [1, ]",
        "[1] | 0 | []",
        "[1 /* , */, 2] | 1 | [1 /* , */]",
        "[1] | 5 | [1]"
      })
  void removesAnItemWithOneComma(String before, String index, String after) {
    assertThat(JsonText.remove(before, List.of(index))).isEqualTo(after);
  }

  @Test
  void refusesAPathThatLeadsNowhere() {
    assertThatThrownBy(() -> JsonText.set(GRAPH, path("nodes/c/gain"), Value.of(1)))
        .hasMessageContaining("there is no");
  }

  @Property(seed = "1")
  void anyValueReadsBackTheSame(@ForAll String text, @ForAll long bits) {
    double number = Double.longBitsToDouble(bits & ~(1L << 62));
    String saved =
        JsonText.set(
            JsonText.set(GRAPH, path("nodes/a/gain"), Value.of(number)),
            path("title"),
            Value.of(text));
    Value.Fields root = (Value.Fields) json(saved);
    Value.Fields node =
        (Value.Fields) ((Value.Fields) root.get("nodes").orElseThrow()).fields().get(0).value();
    assertThat(((Value.Text) root.get("title").orElseThrow()).text()).isEqualTo(text);
    assertThat(((Value.Num) node.get("gain").orElseThrow()).number())
        .isCloseTo(number, within(0.0));
  }

  @Property(seed = "2")
  void anyLayoutTakesAnAdditionAndARemoval(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> gaps = List.of("", " ", "\n  ", " // c,\n", "/*,*/", "\r\n", "\t#}\n ");
    String layout =
        random.nextBoolean() ? "_{_'a'_:_1_,_'b'_:_[_]_}_" : "_{_'a'_:_1_,_'b'_:_[_]_,_}_";
    String text =
        Pattern.compile("_")
            .matcher(layout.replace('\'', '"'))
            .replaceAll(gap -> gaps.get(random.nextInt(gaps.size())));
    assertThat(Json.write(json(JsonText.set(text, path("c"), Value.of(2)))))
        .isEqualTo("{\"a\":1,\"b\":[],\"c\":2}");
    assertThat(Json.write(json(JsonText.set(text, path("b/0"), Value.of(2)))))
        .isEqualTo("{\"a\":1,\"b\":[2]}");
    assertThat(Json.write(json(JsonText.remove(text, path("a"))))).isEqualTo("{\"b\":[]}");
    assertThat(Json.write(json(JsonText.remove(text, path("b"))))).isEqualTo("{\"a\":1}");
  }
}
