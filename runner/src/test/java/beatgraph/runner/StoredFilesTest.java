package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.test.GraphTester;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that were saved once and are never changed: every version must open them alike. */
class StoredFilesTest {
  static final Path VERSION_1 = Cli.ROOT.resolve("runner/src/test/resources/stored/1");

  @ParameterizedTest
  @ValueSource(strings = {"demo.json", "demo.bgpack"})
  void version1Opens(String name) {
    Path file = VERSION_1.resolve(name);
    assertThat(Cli.run("check", file).succeeded().err()).isEmpty();
    GraphTester.of(file)
        .at("0.5s")
        .expect("double", 3)
        .expectPixel("show", 0, 0, 1, 0, 0)
        .at("1b")
        .expect("sway", 2)
        .expect("rise", 2)
        .expectNote("tune", "E4")
        .expectPixel("show", 4, 2, 1, 1, 1)
        .expectPixel("show", 28, 2, 0, 0, 0)
        .at("3b")
        .expect("tune", 4)
        .expectPixel("show", 0, 0, 0, 0.5, 0)
        .at("4b")
        .expectPixel("show", 0, 0, 0, 0, 0)
        .verify();
    GraphTester sounds = GraphTester.of(file);
    assertThat(sounds.record("drawn", "0.1s", "0.4s").level(880)).isCloseTo(0.1, within(0.001));
    assertThat(sounds.record("plain", "0.05s", "0.2s").level(440)).isCloseTo(0.25, within(0.001));
    assertThat(sounds.record("small", "0.05s", "0.2s").level(440)).isCloseTo(0.25, within(0.025));
  }
}
