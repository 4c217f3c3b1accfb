package beatgraph.files;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Value;
import beatgraph.core.text.TextFile;
import org.junit.jupiter.api.Test;

/** The syntax and its errors are tested with the reader, in graph-core. */
class JsonTest {
  @Test
  void readsAGraphFilesDialectAndWritesStrictJson() {
    Value value = Json.read(TextFile.of("a.json", "# one\n{\"a\": [.5, true,]}"));
    assertThat(value.position()).hasToString("a.json:2:1");
    assertThat(Json.write(value)).isEqualTo("{\"a\":[0.5,true]}");
    assertThat(Json.writeIndented(value))
        .contains("\n")
        .isEqualToIgnoringWhitespace(Json.write(value));
  }
}
