package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.test.GraphTester;
import beatgraph.test.Recording;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecTest {
  private static final Path SONG = Cli.ROOT.resolve("demos/night-shift");

  @TempDir Path folder;
  private Path tone;

  @BeforeEach
  void drawATone() throws IOException {
    tone =
        Files.writeString(
            folder.resolve("tone.brush.json"),
            "{\"strokes\": [{\"points\": [[0, 1000], [0.2, 1000]]}]}");
  }

  private Path made(String name, Object... arguments) {
    Path output = folder.resolve(name);
    Cli.run(Stream.concat(Stream.of(arguments), Stream.of("-o", output)).toArray()).succeeded();
    return output;
  }

  @Test
  void aWavComesBackFromASpectrogramByteForByte() {
    Path wav = made("a.wav", "spec", "render", tone, "--rate", 22_050);
    assertThat(made("b.wav", "spec", "render", made("a.spec", "spec", "analyze", wav)))
        .hasSameBinaryContentAs(wav);
  }

  @Test
  void theNodePlaysWhatTheCommandRenders() throws IOException {
    Path graph =
        Files.writeString(
            folder.resolve("demo.json"),
            "{\"duration\": 0.2, \"nodes\": {}, \"audio\": {\"type\": \"spectral\", \"file\": \"tone.brush.json\"}}");
    assertThat(made("a.wav", "render", graph))
        .hasSameBinaryContentAs(made("b.wav", "spec", "render", tone));
    Cli.run("spec", "play", tone, "--mute").succeeded();
  }

  @ParameterizedTest
  @CsvSource({"analyze, --compact, a.spec", "fit, --strokes=1, a.brush.json"})
  void sizeAndErrorAreReported(String command, String option, String name) throws IOException {
    Path output = folder.resolve(name);
    String report = Cli.run("spec", command, tone, option, "-o", output).succeeded().out();
    assertThat(Files.size(output)).isLessThan(1000);
    assertThat(report)
        .contains(Files.size(output) + " bytes")
        .containsPattern("error -[1-9]\\d\\.\\d dB");
  }

  @Test
  void aViewShowsAToneAtItsFrequency() throws IOException {
    assertThat(
            Cli.run("spec", "view", tone)
                .succeeded()
                .out()
                .lines()
                .filter(line -> line.contains("%%%%")))
        .hasSizeLessThan(3)
        .anyMatch(line -> line.startsWith(" 1k |"));
    BufferedImage picture =
        ImageIO.read(made("a.png", "spec", "view", tone, "--size", "200x320").toFile());
    int brightest =
        IntStream.range(0, 300)
            .boxed()
            .max(Comparator.comparingInt(y -> picture.getRGB(120, y) & 0xFF00))
            .orElseThrow();
    assertThat((double) brightest).isCloseTo(300 * Math.log(20) / Math.log(1000), within(2.0));
  }

  @Test
  void aFailureNamesItsFileAndLeavesNothing() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.spec"), "BGSP\0");
    Cli.run("spec", "render", bad, "-o", folder.resolve("a.wav"))
        .failed(1, "bad.spec: it is cut short");
    Cli.run("spec", "analyze", folder.resolve("no.wav"), "-o", folder.resolve("a.spec"))
        .failed(1, "no.wav: no such file");
    Cli.run("spec", "analyze", tone, "-o", folder.resolve("no/a.spec"))
        .failed(1, "a.spec: cannot write");
    Cli.run("spec", "render", tone, "-o", folder.resolve("a.mp3")).failed(2, "must end in .wav");
    Cli.run("spec").failed(2, "subcommand");
    assertThat(Cli.namesIn(folder)).containsExactly("bad.spec", "tone.brush.json");
  }

  @Test
  void theSongsKitIsSmallAndItsChorusIsLoudWithoutClipping() throws IOException {
    try (Stream<Path> kit = Files.list(SONG.resolve("kit"))) {
      assertThat(kit.mapToLong(file -> file.toFile().length()).sum()).isLessThan(2000);
    }
    Recording chorus = GraphTester.of(SONG).record("master", "16bar", "17bar");
    assertThat(chorus.peak()).isLessThan(1);
    assertThat(chorus.rms()).isGreaterThan(0.1);
  }
}
