package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeqProblemsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"check, t.seq", "timeline, t.seq", "check, demo.json"})
  void anUnreadableLineHidesNoOtherProblemAndCausesNone(String command, String graph)
      throws IOException {
    Files.writeString(
        folder.resolve("t.seq"),
        """
        SEQUENCE 0 0 [1]
        EFFECT + Heptagn 0 1
        EFFECT + blur 0 1,5
        SEQUNCE 1 0
        EFFECT + blur 2 3 strenth=2
        """);
    Files.writeString(
        folder.resolve("demo.json"),
        "{\"nodes\": {\"show\": {\"type\": \"timeline\", \"file\": \"t.seq\"}}}");

    assertThat(Cli.run(command, folder.resolve(graph)).err().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("t.seq:2:10:", "\"heptagon\""),
            line -> assertThat(line).contains("t.seq:3:17:", "decimal comma"),
            line -> assertThat(line).contains("t.seq:4:1:", "\"SEQUENCE\""),
            line -> assertThat(line).contains("t.seq:5:19:", "\"strength\""));
  }
}
