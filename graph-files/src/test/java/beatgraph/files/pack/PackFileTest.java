package beatgraph.files.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class PackFileTest {
  private static final String EMPTY_GRAPH = "{\"nodes\":{}}";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  private static Program compile(Path graph) {
    return Program.compile(GraphFormat.load(graph));
  }

  private static void unpack(byte[] pack, Path target) throws IOException {
    PackFile.unpack(new ByteArrayInputStream(pack), target);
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

  @Test
  void aSubGraphMayBeCalledDemoJson() throws IOException {
    write("demo.json", "{'nodes': {}, 'outputs': {'out': '= 7 * t'}}");
    Path source = write("a.json", "{'nodes': {'it': {'type': 'graph', 'file': 'demo.json'}}}");
    byte[] bytes = Pack.of(compile(source)).bytes();
    Path pack = Files.write(folder.resolve("a.bgpack"), bytes);
    Path unpacked = Files.createDirectory(folder.resolve("unpacked"));
    unpack(bytes, unpacked);
    for (Path graph : List.of(source, pack, unpacked)) {
      Engine engine = Engine.of(compile(graph)).watch("it").open();
      engine.seek(2);
      assertThat(engine.read("it").get(0)).as("%s", graph).isEqualTo(14);
    }
  }

  @Test
  void everyCutAndEveryChangedByteIsNoticed() throws IOException {
    byte[] whole = Pack.of(compile(write("a.json", EMPTY_GRAPH))).bytes();
    Path broken = folder.resolve("broken.bgpack");
    for (int i = 1; i < whole.length; i++) {
      Files.write(broken, Arrays.copyOf(whole, i));
      assertThatThrownBy(() -> GraphFormat.load(broken))
          .isInstanceOf(GraphException.class)
          .hasMessageContaining("broken.bgpack: the pack is truncated");
      byte[] changed = whole.clone();
      changed[i] ^= 0x10;
      Path out = Files.createDirectory(folder.resolve("out" + i));
      assertThatIOException()
          .isThrownBy(() -> unpack(changed, out))
          .withMessageNotContaining("Exception");
    }
    whole[4] = 2;
    Files.write(broken, whole);
    assertThatThrownBy(() -> GraphFormat.load(broken))
        .isInstanceOf(GraphException.class)
        .hasMessageContaining("format version 2; this beatgraph reads version 1");
  }

  @ParameterizedTest
  @CsvSource({
    "1 ../escaped, outside its folder",
    "1 a/../../escaped, outside its folder",
    "1 /escaped, outside its folder",
    "1 ..\\escaped, outside its folder",
    "1 C:escaped, outside its folder",
    "1 plugins/a.jar, Java code",
    "1 A.class, Java code",
    "1 demo.json, two things called",
    "1073741813 zeros, limit of 1 GiB",
    "999999999999999999 zeros, limit of 1 GiB",
    "0 short, more follows",
    "2 long, truncated"
  })
  void aPackThatBreaksTheRulesIsRefused(String entry, String cause) throws IOException {
    Path pack = forged("12 demo.json\n" + entry + "\n\n" + EMPTY_GRAPH + "x");
    assertThatThrownBy(() -> GraphFormat.load(pack))
        .isInstanceOf(GraphException.class)
        .hasMessageContaining(cause);
    Path out = Files.createDirectory(folder.resolve("out"));
    assertThatIOException()
        .isThrownBy(() -> unpack(Files.readAllBytes(pack), out))
        .withMessageContaining(cause);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("forged.bgpack", "out");
  }

  @Test
  void aSubGraphOutsideThePackIsNotFound() throws IOException {
    Path beside = write("part.json", EMPTY_GRAPH);
    for (String file : List.of("part.json", beside.toString(), "../".repeat(20) + beside)) {
      String graph = "{\"nodes\":{\"a\":{\"type\":\"graph\",\"file\":\"%s\"}}}".formatted(file);
      Path pack = forged(graph.length() + " demo.json\n\n" + graph);
      assertThatThrownBy(() -> compile(pack))
          .isInstanceOf(GraphException.class)
          .hasMessageContainingAll("demo.json:1:", "no such file");
    }
  }
}
