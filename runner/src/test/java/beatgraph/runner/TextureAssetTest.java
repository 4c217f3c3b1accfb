package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.test.GraphTester;
import beatgraph.test.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the nodes of each catalogue make of an asset list's procedural texture. */
class TextureAssetTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  private Path graph(String list, String type, String name) throws IOException {
    write("assets.txt", list);
    return write(
        "demo.json",
        """
        {'assets': 'assets.txt', 'resolution': [64, 64],
         'nodes': {'it': {'type': '%s', 'file': '%s'}}}"""
            .formatted(type, name));
  }

  private Pixels texture(String method) throws IOException {
    return GraphTester.of(graph("T, " + method + ", _", "image", "T")).picture("it", "0s");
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
  void anImageShowsGridsAndBoardsPixelForPixel() throws IOException {
    Pixels grid = texture("PROC(grid, 16, 3, 64)");
    Pixels board = texture("PROC(checker, 4, 64)");
    for (int i = 0; i < 64 * 64; i++) {
      int x = i % 64;
      int y = i / 64;
      assertThat(Math.round(grid.get(x, y)[0])).isEqualTo(x % 16 < 3 || y % 16 < 3 ? 1 : 0);
      assertThat(Math.round(board.get(x, y)[0])).isEqualTo(1 - (x / 16 + y / 16) % 2);
    }
  }
}
