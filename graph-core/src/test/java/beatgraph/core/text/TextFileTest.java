package beatgraph.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static final String TEXT = "{café\n€ x";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void readsEachEncodingAndLineEnding(String charset, boolean hasMark) throws IOException {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      String saved = (hasMark ? "\uFEFF" : "") + TEXT.replace("\n", ending);
      Path file = Files.write(folder.resolve("a.txt"), saved.getBytes(charset));
      TextFile read = TextFile.read(file);
      assertThat(read.text()).isEqualTo(TEXT);
      assertThat(read.position(TEXT.indexOf('x'))).isEqualTo(new Position(file.toString(), 2, 3));
    }
  }

  @Test
  void namesAMissingFile() {
    assertThatThrownBy(() -> TextFile.read(folder.resolve("gone.json")))
        .isInstanceOf(GraphException.class)
        .hasMessageContaining("gone.json: no such file");
  }
}
