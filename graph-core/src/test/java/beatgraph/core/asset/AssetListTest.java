package beatgraph.core.asset;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Problem;
import beatgraph.core.testing.TestGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssetListTest {
  @TempDir Path folder;

  @BeforeEach
  void writeASubGraph() throws IOException {
    Files.createDirectory(folder.resolve("data"));
    write("data/C#7.json", "{'nodes': {}, 'outputs': {'out': 7}}");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  private Path graph(String list, String name) throws IOException {
    write("data/assets.txt", list);
    return write(
        "demo.json",
        """
        {'assets': 'data/assets.txt',
         'nodes': {'it': {'type': 'graph', 'file': '%s'}}}"""
            .formatted(name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SEVEN, C#7.json, NONE",
        "SEVEN,none,C#7.json,'Seven, # and no more'",
        "\uFEFF# a, comment\r\n\r\n  SEVEN , NONE , ..\\data\\C#7.json # lucky, (too\r\n",
        "'SEVEN';'C#7.json';'NONE';;\n;;;",
        "SEVEN\tC#7.json\tNONE\tseven, in words",
        "SEVEN\tC#7.json\tNONE\nT\tPROC(noise\t 1)\t_\n'U',' PROC(noise',' 1)','_'",
        "SEVEN,\tNONE,\tC#7.json\nT,'PROC(gen_noise, 1, 2)',_"
      })
  void isReadAsPeopleWriteIt(String list) throws IOException {
    assertThat(TestGraph.of(graph(list, "SEVEN")).value("it", "0s")).isEqualTo(7);
  }

  @Test
  void aSubGraphSeesTheAssetsAroundIt() throws IOException {
    write("a.json", "{'nodes': {}, 'outputs': {'out': {'type': 'graph', 'file': 'SEVEN'}}}");
    Path graph = graph("SEVEN, NONE, C#7.json", "a.json");
    assertThat(TestGraph.of(graph).value("it", "0s")).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          A, C#7.json                 | assets.txt:2:1: an asset is written like
          A, C#7.json, ZIP            | assets.txt:2:14: unknown method "ZIP"
          A, ZIP, C#7.json            | assets.txt:2:4: unknown method "ZIP"
          A, NONE, C#8.json           | assets.txt:2:10: A: no such file: "C#8.json"; did you mean
          T, NONE, C#7.json           | assets.txt:2:1: duplicate asset "T"; the first is on line 1
          A, PROC(nois), _            | assets.txt:2:4: unknown generator "nois"; did you mean "noise"?
          A, PROC(grid, 0), _         | spacing is a whole number from 1 to 4096, not 0
          A, PROC(grid, 1, 2, 3, 4)   | too many numbers; grid takes spacing, thickness, size
          A, PROC(grid, 1             | assets.txt:2:4: a bracket here is not closed
          A, NONE, C#7.json, 'open    | assets.txt:2:20: this quote is not closed
          """)
  void aBadLineIsNamed(String line, String message) throws IOException {
    assertRefused(graph("T, PROC(grid)\n" + line, "data/C#7.json"), message);
  }

  @Test
  void aMisspeltNameAndATextureInPlaceOfAFileAreNamed() throws IOException {
    assertRefused(graph("BOARD, PROC(grid)", "BORD"), "demo.json:2:", "did you mean \"BOARD\"?");
    assertRefused(graph("T, PROC(grid)", "T"), "a procedural texture");
  }

  private static void assertRefused(Path graph, String... phrases) {
    assertThat(TestGraph.of(graph).problems())
        .filteredOn(Problem::isError)
        .asString()
        .contains(phrases)
        .doesNotContain("Exception");
  }
}
