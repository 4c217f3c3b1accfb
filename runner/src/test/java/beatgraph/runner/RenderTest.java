package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderTest {
  @TempDir Path folder;
  private Path graph;

  @BeforeEach
  void writeGraph() throws IOException {
    graph = Files.writeString(folder.resolve("demo.json"), Cli.EXAMPLE);
  }

  private Path render(String name, Object... options) {
    Path out = folder.resolve(name);
    Cli.run(Stream.concat(Stream.of("render", graph, "-o", out), Arrays.stream(options)).toArray())
        .succeeded();
    return out;
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 24, 32})
  void oneSecondHasExactlyTheRatesFrames(int bits) throws Exception {
    AudioFileFormat wav =
        AudioSystem.getAudioFileFormat(
            render("a.wav", "--until", 1, "--rate", 44_100, "--bits", bits).toFile());
    assertThat(wav.getFrameLength()).isEqualTo(44_100);
    assertThat(wav.getFormat().getSampleSizeInBits()).isEqualTo(bits);
    assertThat(wav.getFormat().getChannels()).isEqualTo(2);
  }

  @Test
  void clusterOptionsAreRefusedWhereTheyCannotWork() {
    Path pulse = Cli.ROOT.resolve("demos/pulse");
    Path video = folder.resolve("a.mp4");
    Cli.run("render", pulse, "-o", folder.resolve("a.wav"), "--cluster").failed(2, "splits frames");
    Cli.run("render", pulse, "-o", folder.resolve("a.png"), "--cluster").failed(2, "splits frames");
    Cli.run("render", pulse, "-o", video, "--part-frames", 5).failed(2, "goes with --cluster");
    Cli.run("render", pulse, "-o", video, "--cluster", "--part-frames", 0).failed(2, "at least 1");
    Cli.run("render", pulse, "-o", video, "--cluster").failed(1, "Spark, which is not installed");
    assertThat(video).doesNotExist();
  }

  @Test
  void aRangeOfSoundIsItsSliceAtAnyFrameRate() throws IOException {
    byte[] whole = Cli.samplesOf(render("whole.wav", "--until", 3, "--bits", 32));
    byte[] slice =
        Cli.samplesOf(
            render("slice.wav", "--seek", "1.2345", "--until", 2.5, "--bits", 32, "--fps", 7));
    assertThat(slice)
        .isEqualTo(Arrays.copyOfRange(whole, 8 * 59_256, 8 * 120_000))
        .isNotEqualTo(new byte[slice.length]);
  }

  @Test
  void aRangeOfPicturesIsItsSliceAndIsNumberedFromTheStart() throws IOException {
    render("whole/%05d.png", "--until", 2, "--fps", 10);
    render("deep/slice/%05d.png", "--seek", 1.65, "--until", 1.9, "--fps", 10);
    assertThat(Cli.namesIn(folder.resolve("whole"))).hasSize(20);
    assertThat(Cli.namesIn(folder.resolve("deep/slice"))).containsExactly("00017.png", "00018.png");
    Path frame = folder.resolve("whole/00017.png");
    assertThat(folder.resolve("deep/slice/00017.png")).hasSameBinaryContentAs(frame);
    assertThat(render("one.png", "--seek", 1.7, "--fps", 60)).hasSameBinaryContentAs(frame);
    assertThat(Files.mismatch(frame, folder.resolve("whole/00018.png"))).isNotNegative();
  }

  @Test
  void aPngKeepsStraightAlpha() throws IOException {
    Files.writeString(
        graph, "{\"nodes\": {}, \"video\": {\"type\": \"solid\", \"color\": \"#ff800040\"}}");
    BufferedImage image = ImageIO.read(render("a.png", "--resolution", "5x3").toFile());
    assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(4, 2)))
        .containsExactly(5, 3, 0x40ff8000);
  }

  @ParameterizedTest
  @CsvSource({"mp4, h264, aac", "webm, vp9, opus"})
  void anIndependentReaderFindsEveryFrameAndTheSound(String format, String video, String audio)
      throws Exception {
    Path probe = Cli.require("ffprobe");
    Path file = render("a." + format, "--seek", 1, "--until", 2, "--fps", 30);
    String streams =
        Cli.finish(
                new ProcessBuilder(
                    probe.toString(),
                    "-v",
                    "error",
                    "-count_frames",
                    "-show_streams",
                    file.toString()))
            .succeeded()
            .out();
    assertThat(streams)
        .contains(
            "codec_name=" + video,
            "codec_name=" + audio,
            "nb_read_frames=30",
            "color_space=bt709",
            "width=96");
  }

  @Test
  void warnsOfClippingOfNansAndOfAnOddSize() throws IOException {
    Path out = folder.resolve("a.wav");
    assertThat(
            Cli.run("render", graph, "-o", out, "--until", 1, "--set", "mix.gain=0.2")
                .succeeded()
                .err())
        .isEmpty();
    assertThat(
            Cli.run("render", graph, "-o", out, "--until", 1, "--set", "mix.gain=9")
                .succeeded()
                .err())
        .contains("clipped");
    assertThat(
            Cli.run("render", graph, "-o", out, "--until", 1, "--set", "lead.gain==log(-1-t)")
                .succeeded()
                .err())
        .contains("lead.gain gave a NaN");
    assertThat(Cli.samplesOf(out)).containsOnly(0);
    assertThat(
            Cli.run(
                    "render",
                    graph,
                    "-o",
                    folder.resolve("a.mp4"),
                    "--until",
                    0.1,
                    "--resolution",
                    "65x33")
                .succeeded()
                .err())
        .contains("padded");
  }

  @Test
  void explainsWhatCannotBeWritten() throws IOException {
    Cli.run("render", graph, "-o", folder.resolve("none/a.wav"))
        .failed(1, "cannot write", "no such file or folder");
    Cli.run("render", graph, "-o", Files.createDirectory(folder.resolve("dir.wav")))
        .failed(1, "a folder");
    Files.writeString(graph, "{\"nodes\": {}, \"audio\": {\"type\": \"osc\"}}");
    Cli.run("render", graph, "-o", folder.resolve("a.png")).failed(1, "no \"video\"");
    Cli.run("render", graph, "-o", folder.resolve("a.wav")).failed(2, "--until");
  }

  @Test
  void aFullDiskLeavesTheOldOutput() throws Exception {
    Path out = Files.writeString(folder.resolve("a.wav"), "old");
    ProcessBuilder render = Cli.process("render", graph, "-o", out);
    // A limit on a file's size makes writes fail as on a full disk.
    render
        .command()
        .addAll(0, List.of(Cli.require("sh").toString(), "-c", "ulimit -f 200; exec \"$@\"", "sh"));
    Cli.finish(render).failed(1, "cannot write");
    assertThat(out).hasContent("old");
    assertThat(Cli.namesIn(folder)).containsExactly("a.wav", "demo.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mp4", "frames/%05d.png"})
  void anInterruptLeavesTheOldOutputAndNoStrayFile(String name) throws Exception {
    Path old = Files.writeString(folder.resolve("a.mp4"), "old");
    Process render =
        Cli.process("render", graph, "-o", folder.resolve(name), "--until", 80_000).start();
    Cli.await(
        "something is written",
        () -> {
          try (Stream<Path> files = Files.walk(folder)) {
            return files.anyMatch(
                file -> file.toString().endsWith(".part") && file.toFile().length() > 0);
          }
        });
    render.toHandle().destroy();
    assertThat(Cli.finish(render))
        .matches(result -> result.status() != 0 && result.err().isEmpty());
    assertThat(old).hasContent("old");
    assertThat(Cli.namesIn(folder)).containsExactly("a.mp4", "demo.json");
  }

  @Test
  void withoutOpenGlTheMessageNamesAPackageAndSoundStillRenders() throws Exception {
    for (String name : List.of("a.png", "a.wav")) {
      ProcessBuilder render =
          Cli.process("render", graph, "-o", folder.resolve(name), "--until", 0.1);
      render
          .command()
          .addAll(
              1, List.of("-Dorg.lwjgl.egl.libname=absent", "-Dorg.lwjgl.opengl.libname=absent"));
      if (name.endsWith("png")) {
        Cli.finish(render).failed(1, "libegl1");
      } else {
        Cli.finish(render).succeeded();
      }
    }
    assertThat(Cli.namesIn(folder)).containsExactly("a.wav", "demo.json");
  }
}
