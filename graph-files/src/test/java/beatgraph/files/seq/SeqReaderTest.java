package beatgraph.files.seq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beatgraph.core.graph.GraphException;
import beatgraph.core.text.TextFile;
import beatgraph.files.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeqReaderTest {
  private static final String SAMPLE =
      """
      # a comment
      SEQUENCE 8b 3 "the drop" [6.0] # another
        EFFECT + text .2 60 text="a # b" color=#f80 position=1.,-2 size==min(t,1)#more
      """;

  private static String read(String text) {
    return Json.write(SeqReader.read(TextFile.of("t.seq", text), Path.of("")).root());
  }

  @Test
  void readsAsTheSameTimelineInJson() {
    String expected =
        """
        {"nodes": {"timeline": {"type": "timeline", "sequences": [
          {"start": "8b", "priority": 3, "name": "the drop", "end": "6.0", "clips": [
            {"effect": {"type": "text", "text": "a # b", "color": "#f80", "position": ["1.", "-2"],
              "size": "=min(t,1)"}, "start": ".2", "end": "60", "priority": 0}]}]}},
         "video": "@timeline", "duration": 10}
        """;
    assertThat(read(SAMPLE)).isEqualTo(Json.write(Json.read(TextFile.of("t.json", expected))));
  }

  @Test
  void eachComponentOfAVectorMayBeQuoted() {
    assertThat(
            read("SEQUENCE 0 0\nEFFECT + text 0 1 color=\"= t / 4\", 0,\"= 1\" text=\"a,\\\",b\""))
        .contains("\"color\":[\"= t / 4\",\"0\",\"= 1\"]", "\"text\":\"a,\\\",b\"");
  }

  @Test
  void readsWhatEditorsMakeOfIt() {
    String saved =
        "\uFEFF"
            + SAMPLE
                .replace("\n", "\r\n")
                .replace("EFFECT ", "effect\t")
                .replace("8b ", "8b\u00a0");
    assertThat(read(saved.replace("\"the drop\"", "“the drop”"))).isEqualTo(read(SAMPLE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      EFECT + blur 0 1        | t.seq:2:1: unknown statement "EFECT"; did you mean "EFFECT"?
      EFFECT + blur 0         | t.seq:2:1: the effect is incomplete
      EFFECT blur 0 1 a=1     | t.seq:2:1: the effect is incomplete
      EFFECT + blur 0 1,5     | t.seq:2:17: "1,5" has a decimal comma
      EFFECT + blur 0 4x      | t.seq:2:17: "4x" is not a time
      EFFECT blur 0 1 high    | t.seq:2:17: "high" is not a priority
      EFFECT + blur 0 1 a = 1 | t.seq:2:19: expected key=value
      EFFECT + blur 0 1 a="b  | t.seq:2:21: this quote is not closed
      SEQUENCE 0 0 intro      | t.seq:2:14: unexpected "intro"
      """)
  void namesTheLineAndTheCause(String line, String message) {
    assertThatThrownBy(() -> read("SEQUENCE 0 0\n" + line)).hasMessageStartingWith(message);
  }

  @Property(seed = "4", tries = 200)
  void modifiersWorkFromThePreviousEffect(@ForAll("modifiers") @Size(max = 12) List<String> marks) {
    StringBuilder text = new StringBuilder("SEQUENCE 0 0\n");
    marks.forEach(mark -> text.append("EFFECT " + mark + " blur 0 1\n"));
    List<Integer> found =
        Pattern.compile("\"end\":\"1\",\"priority\":(-?\\d+)")
            .matcher(read(text.toString()))
            .results()
            .map(match -> Integer.parseInt(match.group(1)))
            .toList();

    assertThat(found).hasSameSizeAs(marks);
    for (int i = 0; i < marks.size(); i++) {
      int step = "-=+".indexOf(marks.get(i)) - 1;
      assertThat(found.get(i)).isEqualTo(i == 0 ? Math.min(0, step) : found.get(i - 1) + step);
    }
  }

  @Provide
  Arbitrary<List<String>> modifiers() {
    return Arbitraries.of("+", "=", "-").list();
  }

  @Property(seed = "4", tries = 2000)
  void anyLineIsReadOrRefusedWithItsPlace(@ForAll("lines") String line) {
    try {
      assertThat(read("SEQUENCE 0 0\n" + line)).contains("\"timeline\"");
    } catch (GraphException refused) {
      assertThat(refused.problems()).singleElement().asString().startsWith("t.seq:2:");
    }
  }

  @Provide
  Arbitrary<String> lines() {
    Arbitrary<String> rest =
        Arbitraries.of(
                " ", " ", "0", "4b", "1e999", "a=", "=", "#", "\"", "\\", "[", "]", "{", "}", "(",
                ")", ",", "-")
            .list()
            .ofMaxSize(8)
            .map(parts -> String.join("", parts));
    return Combinators.combine(
            Arbitraries.of("", "SEQUENCE 0 0 ", "EFFECT ", "EFFECT + blur 0 1 "), rest)
        .as(String::concat);
  }
}
