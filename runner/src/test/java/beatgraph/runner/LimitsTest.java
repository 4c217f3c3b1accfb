package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each of these runs in a process with a 512 MB heap. */
class LimitsTest {
  @TempDir Path folder;

  private Cli.Result probe(CharSequence graph, String port) throws Exception {
    return Cli.finish(
        Cli.process(
            "probe",
            Files.writeString(folder.resolve("a.json"), graph),
            port,
            "--seek",
            0.5,
            "--until",
            0.51));
  }

  private static String chain(int length) {
    return IntStream.range(0, length)
        .mapToObj(
            i ->
                "\"n"
                    + i
                    + "\": {\"type\": \"value\", \"in\": \""
                    + (i == 0 ? "= t" : "@n" + (i - 1))
                    + "\"}")
        .collect(Collectors.joining(",\n", "{\"nodes\": {", "}}"));
  }

  @Test
  void aGraphAtTheNodeLimitRunsWhateverTheLocale() throws Exception {
    assertThat(probe(chain(200_000), "n199999").succeeded().out())
        .isEqualTo("time,n199999\n0.5,0.5\n");
  }

  @Test
  void oneNodeMoreIsRefused() throws Exception {
    probe(chain(200_001), "n0").failed(1, "a.json:200001:1: ", "200,000 nodes");
  }

  @Test
  void subGraphsThatMultiplyAreRefused() throws Exception {
    Files.writeString(folder.resolve("0.json"), "{\"nodes\": {}}");
    for (int level = 1; level <= 30; level++) {
      String inner = "{\"type\": \"graph\", \"file\": \"" + (level - 1) + ".json\"}";
      Files.writeString(
          folder.resolve(level + ".json"),
          "{\"nodes\": {\"a\": " + inner + ", \"b\": " + inner + "}}");
    }
    probe(Files.readString(folder.resolve("30.json")), "a").failed(1, "200,000 nodes");
  }

  @Test
  void aFileTooLargeOrTooDenseIsRefused() throws Exception {
    probe("{\"nodes\": {}}" + " ".repeat(32 << 20), "a").failed(1, "32 MiB");
    probe("{\"nodes\": [" + "0,".repeat(15_000_000) + "]}", "a").failed(1, "4,000,000 values");
  }
}
