package beatgraph.core.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Value;
import beatgraph.core.text.TextFile;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JsonReaderTest {
  private static Value read(String text) {
    return JsonReader.read(TextFile.of("a.json", text));
  }

  private static Value.Fields readForeign(String text) {
    return JsonReader.readForeign(TextFile.of("a.fs", text), 0, text.length(), "the header");
  }

  @Test
  void takesCommentsTrailingCommasAndLooseNumbers() {
    Value value =
        read("// one\n{\"a\": [.5, 1., +2, /* two */], # three\n \"b\": {\"c\": null,},}");
    assertThat(JsonWriter.write(value)).isEqualTo("{\"a\":[0.5,1,2],\"b\":{\"c\":null}}");
  }

  @Test
  void keepsWhereKeysAndValuesStand() {
    Value.Field field = ((Value.Fields) read("{\r\n  \"é\":  [true]}")).fields().get(0);
    assertThat(field.position()).hasToString("a.json:2:3");
    assertThat(field.value().position()).hasToString("a.json:2:9");
  }

  static Stream<List<String>> mistakes() {
    return Stream.of(
        List.of("", "1:1: the file is empty"),
        List.of("{\"a\": 1\n \"b\": 2}", "2:2: a comma is missing"),
        List.of("{\"a\" 1}", "1:6: a colon is missing"),
        List.of("{\"a\": NaN}", "a number must be finite"),
        List.of("{a: 1}", "1:2: expected a key in double quotes"),
        List.of("{\"a\": saw}", "\"saw\" is not a number, so it needs double quotes"),
        List.of("{\"a\": 1,5}", "1:9: a number has a decimal comma"),
        List.of("{\"a\": 4b}", "a number with a unit needs quotes"),
        List.of("{\"a\": 'x'}", "1:7: text needs straight double quotes"),
        List.of("{“a”: 1}", "1:2: text needs straight double quotes"),
        List.of("{\"a\":\u00a01}", "non-breaking"),
        List.of("{\"a\": \"x\n}", "a quote is not closed"),
        List.of("{\"a\": \"img\\x.png\"}", "a backslash in quotes is written twice"),
        List.of("{\n\"a\": [1,\n", "the bracket on line 2 is not closed"),
        List.of("{\"a\": [1}", "1:9: this bracket does not match"),
        List.of("{} /* x", "a comment is not closed"),
        List.of("{} {}", "1:4: more text follows"),
        List.of("[".repeat(100_000), "1:201: the nesting is deeper than the limit of 200"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("mistakes")
  void explainsMistakes(List<String> textAndCause) {
    assertThatThrownBy(() -> read(textAndCause.get(0)))
        .isInstanceOf(GraphException.class)
        .hasMessageContaining(textAndCause.get(1));
  }

  @Property(seed = "1", tries = 3000)
  void anyTextGivesAValueOrAPositionedProblem(@ForAll("texts") String text) {
    try {
      String written = JsonWriter.write(read(text));
      assertThat(written.contains("Infinity") ? written : JsonWriter.write(read(written)))
          .isEqualTo(written);
    } catch (GraphException bad) {
      assertThat(bad.getMessage())
          .matches("a\\.json:[1-9]\\d*:[1-9]\\d*: [^\n]+")
          .doesNotContain("Feature", "Source");
    }
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> token =
        Arbitraries.of(
            "{", "}", "[", "]", ",", ":", "\"", "\"a\"", "\\", "1", "-", ".", "e", "+", "0", "null",
            "true", "/", "*", "#", "\n", "\0", "é");
    return Arbitraries.oneOf(
        token.list().ofMaxSize(10).map(list -> String.join("", list)), Arbitraries.strings());
  }

  @Test
  void keepsDuplicateKeysForTheCallerToJudge() {
    String text = "{\"a\": 1, \"a\": 2}";
    for (Value.Fields object : List.of((Value.Fields) read(text), readForeign(text))) {
      assertThat(object.fields()).extracting(Value.Field::name).containsExactly("a", "a");
    }
  }

  @Test
  void aForeignFileGivesNumbersAndFlagsAsText() {
    Value value = readForeign("{\"a\": [1.50, true, \"x\", null, /* none */], // end\n}");
    assertThat(JsonWriter.write(value)).isEqualTo("{\"a\":[\"1.50\",\"true\",\"x\",null]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{a: 1} | 1 | expected a key in double quotes",
        "{\"a\": 'x'} | x | straight double quotes",
        "{\"a\": \"x\ty\"} | x\ty | a control character",
        "{\"a\": \"\\q\"} | q | a backslash",
        "{\"a\": 07} | 7 | needless zero"
      })
  void onlyAForeignFileMayUseJavaScriptsNotation(String text, String meaning, String refusal) {
    assertThat(((Value.Text) readForeign(text).get("a").orElseThrow()).text()).isEqualTo(meaning);
    assertThatThrownBy(() -> read(text)).hasMessageContaining(refusal);
  }

  @Test
  void aForeignObjectHasThePositionsOfTheFileAroundIt() {
    String text = "// shader\n/* {\n  \"a\":  [1]} more */ void main() {}";
    Value.Fields object =
        JsonReader.readForeign(
            TextFile.of("a.fs", text), text.indexOf("/*") + 2, text.indexOf("*/"), "the header");
    assertThat(object.position()).hasToString("a.fs:2:4");
    assertThat(object.fields().get(0).position()).hasToString("a.fs:3:3");
    assertThat(object.fields().get(0).value().position()).hasToString("a.fs:3:9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`` | a.fs:2:3: the header is not JSON: it must start with {",
        "[1] | a.fs:2:3: the header is not JSON: it must start with {",
        "{a: 1 b: 2} | a.fs:2:9: the header is not JSON: ",
        "{# no comment} | a.fs:2:",
        "{a: [1 | a.fs:2:9: the header is not JSON: "
      })
  void aForeignMistakeIsNamedOnOneLineAtItsPlace(String header, String start) {
    TextFile file = TextFile.of("a.fs", "\n/*" + header + "*/]}");
    assertThatThrownBy(() -> JsonReader.readForeign(file, 3, 3 + header.length(), "the header"))
        .isInstanceOf(GraphException.class)
        .message()
        .startsWith(start)
        .contains("the header is not JSON")
        .doesNotContain("\n", "(code", "Source");
  }

  @Test
  void bothDialectsNestTwoHundredDeepAndNoDeeper() {
    String deepest = "{\"a\":".repeat(200) + "null" + "}".repeat(200);
    assertThat(JsonWriter.write(read(deepest))).isEqualTo(deepest);
    assertThat(JsonWriter.write(readForeign(deepest))).isEqualTo(deepest);
    String deeper = deepest.replace("null", "{}");
    assertThatThrownBy(() -> read(deeper))
        .isInstanceOf(GraphException.class)
        .hasMessageContaining("200");
    assertThatThrownBy(() -> readForeign(deeper))
        .isInstanceOf(GraphException.class)
        .hasMessageContaining("200");
  }
}
