package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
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

  private Path graph(String list, String type, String name) throws IOException {
    write("data/assets.txt", list);
    return write(
        "demo.json",
        """
        {'assets': 'data/assets.txt', 'resolution': [64, 64],
         'nodes': {'it': {'type': '%s', 'file': '%s'}}}"""
            .formatted(type, name));
  }

  private Pixels texture(String method) throws IOException {
    return GraphTester.of(graph("T, " + method + ", _", "image", "T")).picture("it", "0s");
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
    assertThat(GraphTester.of(graph(list, "graph", "SEVEN")).value("it", "0s")).isEqualTo(7);
  }

  @Test
  void aSubGraphSeesTheAssetsAroundIt() throws IOException {
    write("a.json", "{'nodes': {}, 'outputs': {'out': {'type': 'graph', 'file': 'SEVEN'}}}");
    Path graph = graph("SEVEN, NONE, C#7.json", "graph", "a.json");
    assertThat(GraphTester.of(graph).value("it", "0s")).isEqualTo(7);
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
    Cli.run("check", graph("T, PROC(grid)\n" + line, "image", "T")).failed(1, message);
  }

  @Test
  void aWrongUseIsNamed() throws IOException {
    Cli.run("check", graph("BOARD, PROC(grid)", "image", "BORD"))
        .failed(1, "demo.json:2:", "did you mean \"BOARD\"?");
    for (String type : new String[] {"sample", "graph", "shader"}) {
      Cli.run("check", graph("T, PROC(grid)", type, "T")).failed(1, "a procedural texture");
    }
  }

  @Test
  void gridsAndBoardsAreExact() throws IOException {
    Pixels grid = texture("PROC(grid, 16, 3, 64)");
    Pixels board = texture("PROC(checker, 4, 64)");
    for (int i = 0; i < 64 * 64; i++) {
      int x = i % 64;
      int y = i / 64;
      assertThat(Math.round(grid.get(x, y)[0])).isEqualTo(x % 16 < 3 || y % 16 < 3 ? 1 : 0);
      assertThat(Math.round(board.get(x, y)[0])).isEqualTo(1 - (x / 16 + y / 16) % 2);
    }
  }

  /** The fade's slope is at most 15/8, so 32 pixels a cell allow steps of under 0.07. */
  @ParameterizedTest
  @ValueSource(strings = {"PROC(noise, %s, 2, 64)", "PROC(perlin, %s, 2, 1, 0.5, 1, 64)"})
  void noiseIsSmoothTilesAndFollowsItsSeed(String method) throws IOException {
    Pixels noise = texture(method.formatted(1));
    Pixels other = texture(method.formatted(2));
    for (int i = 0; i < 64 * 64; i++) {
      float here = noise.get(i % 64, i / 64)[0];
      assertThat(Math.abs(here - noise.get((i + 1) % 64, i / 64)[0])).isLessThan(0.07f);
      assertThat(Math.abs(here - noise.get(i % 64, (i / 64 + 1) % 64)[0])).isLessThan(0.07f);
    }
    assertThat(IntStream.range(0, 64)).anyMatch(i -> noise.get(i, 9)[0] != other.get(i, 9)[0]);
  }
}
