package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class PackTest {
  private static final String EMPTY_GRAPH = "{\"nodes\":{}}";
  private static final Path CATALOGUE = Cli.ROOT.resolve("runner/src/test/resources/catalogue");

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  private Path pack(Path graph) throws IOException {
    Path pack = Files.createTempDirectory(folder, "pack").resolve("a.bgpack");
    Cli.run("pack", graph, "-o", pack).succeeded();
    return pack;
  }

  private Path unpack(Path pack) {
    Path target = pack.resolveSibling("unpacked");
    Cli.run("unpack", pack, "-o", target).succeeded();
    return target;
  }

  private byte[] render(Path graph, String name, String options) throws IOException {
    Path output = folder.resolve(name);
    Object[] words = ("render - -o - --resolution 64x36 " + options).split(" ");
    words[1] = graph.toString();
    words[3] = output.toString();
    Cli.run(words).succeeded();
    return Files.readAllBytes(output);
  }

  private void assertPlaysAlikePackedAndUnpacked(Path source, String name, String options)
      throws IOException {
    Path pack = pack(source);
    byte[] expected = render(source, name, options);
    assertThat(render(pack, name, options)).isEqualTo(expected);
    assertThat(render(unpack(pack), name, options)).isEqualTo(expected);
  }

  /** Writes a pack as the manual describes it, with no check of what goes in. */
  private Path forged(String content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("BGPK\1".getBytes(StandardCharsets.US_ASCII));
    try (OutputStream xz = new XZOutputStream(bytes, new LZMA2Options(0))) {
      xz.write(content.getBytes(StandardCharsets.UTF_8));
    }
    return Files.write(folder.resolve("forged.bgpack"), bytes.toByteArray());
  }

  @ParameterizedTest
  @CsvSource({
    "demos/night-shift, a.wav, --until 3 --bits 32",
    "demos/nightfall, a.png, --seek 9",
    "runner/src/test/resources/stored/1, a.wav, --bits 32",
    "runner/src/test/resources/stored/1, a.png, --seek 1.5",
    "runner/src/test/resources/catalogue/stripes.glsl, a.png, --seek 1"
  })
  void playsBitForBitAsItsSource(String source, String name, String options) throws IOException {
    assertPlaysAlikePackedAndUnpacked(Cli.ROOT.resolve(source), name, options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp3", "ogg", "flac"})
  void holdsCompressedSound(String format) throws Exception {
    String sound = folder.resolve("tone." + format).toString();
    String ffmpeg = Cli.require("ffmpeg").toString();
    Cli.finish(new ProcessBuilder(ffmpeg, "-f", "lavfi", "-i", "sine=d=1", sound)).succeeded();
    Path graph =
        write(
            "a.json", "{'nodes': {}, 'audio': {'type': 'sample', 'file': 'tone." + format + "'}}");
    assertPlaysAlikePackedAndUnpacked(graph, "a.wav", "--until 1 --bits 32");
  }

  @Test
  void takesInFilesFromOutsideTheFolder() throws IOException {
    write(
        "lib/wave.glsl",
        "/* a\n b */ #define HALF (0.5)\nfloat wave(float x) { return x - -HALF; }");
    write(
        "show/a.glsl",
        """
        /*{'INPUTS': [{'NAME': 'gain', 'TYPE': 'float', 'DEFAULT': 0.25}]}*/
        #include '../lib/wave.glsl'
        void main() { // paints
          gl_FragColor = vec4(wave(isf_FragNormCoord.x) * gain, 1. / 3., 0, 1);
        }""");
    Path picture = Files.copy(CATALOGUE.resolve("gradient.png"), folder.resolve("b.png"));
    write(
        "show/demo.json",
        """
        {'nodes': {'a': {'type': 'shader', 'file': 'a.glsl'}},
         'video': {'type': 'image', 'in': '@a', 'intensity': 0.5, 'file': '%s'}}"""
            .formatted(picture));
    assertPlaysAlikePackedAndUnpacked(folder.resolve("show"), "a.png", "--seek 0");
  }

  @Test
  void holdsOnlyWhatIsUsedAndGivesTheSameBytesAnywhere() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("copy"));
    List<String> names = Cli.namesIn(StoredFilesTest.VERSION_1);
    for (String name : names) {
      Path file = Files.copy(StoredFilesTest.VERSION_1.resolve(name), copy.resolve(name));
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
    write("copy/spare.wav", "never read");
    write("copy/assets.txt", Files.readString(copy.resolve("assets.txt")) + "X, NONE, spare.wav");
    Path pack = pack(copy);
    assertThat(pack).hasSameBinaryContentAs(pack(StoredFilesTest.VERSION_1));
    assertThat(pack).hasSameBinaryContentAs(pack(pack));
    assertThat(Cli.namesIn(unpack(pack)))
        .isEqualTo(names.stream().filter(name -> !name.endsWith(".bgpack")).toList());
  }

  @Test
  void theCostsAddUpAndTheLimitIsExact() throws IOException {
    Path demo = Cli.ROOT.resolve("demos/night-shift");
    long size = Files.size(pack(demo));
    Path pack = write("old.bgpack", "old");
    Cli.run("pack", demo, "-o", pack, "--limit", size - 1).failed(1, "1 over the limit");
    Cli.run("pack", demo, "-o", pack, "--limit", "1k").failed(1, "the limit of 1,024");
    Cli.run("pack", demo, "-o", pack, "--limit", "lots").failed(2, "64k");
    assertThat(pack).hasContent("old");
    String table = Cli.run("pack", demo, "-o", pack, "--limit", size).succeeded().out();
    assertThat(table).contains("night-shift.song", "kit/kick.brush.json");
    assertThat(
            table
                .lines()
                .skip(1)
                .mapToLong(row -> Long.parseLong(row.substring(24, 35).strip().replace(",", "")))
                .sum())
        .as("the parts, and then their total")
        .isEqualTo(2 * size);
  }

  @ParameterizedTest
  @CsvSource({"sample, blip.wav", "image, gradient.png", "shader, stripes.glsl"})
  void readsNothingButItself(String type, String name) throws IOException {
    Path beside = Files.copy(CATALOGUE.resolve(name), folder.resolve(name));
    for (String file : List.of(name, beside.toString(), "../".repeat(20) + beside)) {
      String graph = "{\"nodes\":{\"a\":{\"type\":\"%s\",\"file\":\"%s\"}}}".formatted(type, file);
      Cli.run("check", forged(graph.length() + " demo.json\n\n" + graph))
          .failed(1, "demo.json:1:", "no such file");
    }
  }

  @Test
  void anIncludeByAbsolutePathCannotBePacked() throws IOException {
    Path library = write("lib.glsl", "const float X = 1.0;");
    Path shader =
        write("a.glsl", "#include '" + library + "'\nout vec4 c; void main() { c = vec4(X); }");
    Cli.run("pack", shader, "-o", folder.resolve("a.bgpack")).failed(1, "relative", "a.glsl:1:");
  }

  @Test
  void unpackingWritesOverNothing() throws IOException {
    Path pack = pack(write("mine/demo.json", "{'nodes': {}} // mine"));
    Cli.run("unpack", pack, "-o", folder.resolve("mine")).failed(1, "not an empty folder");
    assertThat(folder.resolve("mine/demo.json")).content().endsWith("// mine");
  }

  @ParameterizedTest
  @CsvSource({"1 ../escaped, outside its folder", "0 short, more follows", "2 long, truncated"})
  void aRefusedPackLeavesNothingBehind(String entry, String cause) throws IOException {
    Path pack = forged("12 demo.json\n" + entry + "\n\n" + EMPTY_GRAPH + "x");
    Cli.run("check", pack).failed(1, "forged.bgpack: ", cause);
    Cli.run("unpack", pack, "-o", folder.resolve("out")).failed(1, "forged.bgpack: ", cause);
    assertThat(Cli.namesIn(folder)).containsExactly("forged.bgpack");
  }
}
