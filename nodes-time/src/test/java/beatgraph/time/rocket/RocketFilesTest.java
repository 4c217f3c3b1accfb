package beatgraph.time.rocket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import beatgraph.core.graph.Graph;
import beatgraph.test.GraphTester;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RocketFilesTest {
  private static final String TRACK =
      """
      <track name="cam:x">
        <key row="8" value="1" interpolation="0"/><key interpolation="1" value="2" row="16"/>
        <key row="24" value="4" interpolation="2"/><key row="32" value="8" interpolation="3"/>
        <key row="40" value="0" interpolation="1"/>
      </track><track name="empty"/>""";

  @TempDir Path folder;

  private static GraphTester tester(Path file, String track) {
    return GraphTester.of(
        Graph.empty()
            .withNode(
                "r",
                "rocket",
                track == null ? Map.of("file", file) : Map.of("file", file, "track", track)));
  }

  /** At 120 beats a minute and 8 rows a beat, a second is 16 rows. */
  private static void expectTheKeys(GraphTester graph) {
    graph
        .at(0)
        .expect("r", 1)
        .at(15.9 / 16)
        .expect("r", 1)
        .at(18 / 16.0)
        .expect("r", 2.5)
        .at(26 / 16.0)
        .expect("r", 4 + 4 * 0.15625)
        .at(36 / 16.0)
        .expect("r", 6)
        .at(99)
        .expect("r", 0)
        .verify();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<sync rows='99'><tracks>%s</tracks><bookmarks><bookmark row='1'/></bookmarks></sync>",
        "<?xml version='1.0'?><!DOCTYPE tracks><tracks>%s</tracks>",
        "<rootElement><group name='cam'/><tracks rowsPerBeat='4'>%s</tracks></rootElement>",
        "\uFEFF<?xml version='1.0' encoding='utf-8'?>\r\n<group name='cam'/><tracks>%s</tracks>"
      })
  void readsEachEditorsXml(String wrapping) throws IOException {
    Path file = Files.writeString(folder.resolve("a.rocket"), wrapping.formatted(TRACK));
    expectTheKeys(tester(file, "cam:x"));
    tester(file, "empty").at(1).expect("r", 0).verify();
  }

  @ParameterizedTest
  @CsvSource({"true, 4", "false, 4", "true, 8"})
  void readsEachFormOfTrackFile(boolean isLittleEndian, int countBytes) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(countBytes + 45)
            .order(isLittleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    bytes.putInt(5).position(countBytes);
    int[][] keys = {{8, 1, 0}, {16, 2, 1}, {24, 4, 2}, {32, 8, 3}, {40, 0, 1}};
    Arrays.stream(keys).forEach(key -> bytes.putInt(key[0]).putFloat(key[1]).put((byte) key[2]));
    expectTheKeys(tester(Files.write(folder.resolve("a.TRACK"), bytes.array()), null));
  }

  @Test
  void rowsFollowTheBeat() throws IOException {
    Path file = Files.writeString(folder.resolve("a.xml"), TRACK);
    Graph graph =
        Graph.empty()
            .withNode("t", "tempo", Map.of("bpm", 60, "scale", 0.5))
            .withNode("r", "rocket", Map.of("file", file, "track", "cam:x", "rowsPerBeat", 4));
    GraphTester.of(graph).at(10).expect("r", 3).verify();
  }

  @Test
  void namesTheCauseOfEachBadFile() throws IOException {
    Path xml = folder.resolve("a.rocket");
    Map.of(
            TRACK.replace("\"8\" i", "\"8,5\" i"),
            "a.rocket:3:",
            TRACK.replace("\"3\"", "\"4\""),
            "0, 1, 2 or 3",
            TRACK.replace("</track>", ""),
            "a.rocket:5:",
            "",
            "the file is empty",
            TRACK.replace("cam:x", "cam:y"),
            "did you mean \"cam:y\"")
        .forEach(
            (text, cause) -> {
              try {
                assertThat(tester(Files.writeString(xml, text), "cam:x").problems())
                    .singleElement()
                    .asString()
                    .contains(cause);
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            });
    assertThat(
            tester(Files.write(folder.resolve("a.track"), new byte[] {-1, -1, -1, 127, 0}), null)
                .problems())
        .singleElement()
        .asString()
        .contains("cut short");
  }

  @Test
  void entitiesAreNotResolved() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    Path file =
        Files.writeString(
            folder.resolve("a.rocket"),
            "<!DOCTYPE t [<!ENTITY e SYSTEM '"
                + secret.toUri()
                + "'><!ENTITY n 'cam:x'>]><t>&e;<track name='&n;'/></t>");
    assertThat(tester(file, "cam:x").problems())
        .singleElement()
        .asString()
        .contains("entity")
        .doesNotContain("hidden");
  }

  @Test
  void trackNamesAreEncodedAsRocketDoes() {
    assertThat(TrackFile.fileName("camera:rot.y é-"))
        .isEqualTo("sync_camera-3Arot.y-20-C3-A9-2D.track");
    assertThat(TrackFile.trackName(Path.of("sync_camera-3Arot_y-20-C3-A9-2D.track")))
        .isEqualTo("camera:rot_y é-");
  }

  private static List<Path> samples(String suffixes) throws IOException {
    String samples = System.getenv("BEATGRAPH_SAMPLES");
    assumeTrue(samples != null, "BEATGRAPH_SAMPLES is not set");
    try (Stream<Path> files = Files.walk(Path.of(samples, "rocket"))) {
      return files.filter(file -> file.toString().matches(".*\\.(" + suffixes + ")")).toList();
    }
  }

  /**
   * Reads the keys with plain patterns, and works each span's quarter point out from the formula.
   */
  @Test
  void otherPeoplesFilesGiveTheValuesThatTheFormatDefines() throws IOException {
    int checked = 0;
    for (Path file : samples("rocket|xml")) {
      Map<String, RocketTrack> tracks = RocketXml.read(file).tracks();
      String[] pieces = Files.readString(file).split("<track ");
      assertThat(tracks).hasSize(pieces.length - 1);
      for (String piece : List.of(pieces).subList(1, pieces.length)) {
        RocketTrack track = tracks.get(attribute(piece, "name"));
        List<double[]> keys =
            Arrays.stream(piece.split("<key "))
                .skip(1)
                .map(
                    key ->
                        Stream.of("row", "value", "interpolation")
                            .mapToDouble(name -> Float.parseFloat(attribute(key, name)))
                            .toArray())
                .toList();
        for (int i = 0; i < keys.size(); i++, checked++) {
          double[] key = keys.get(i);
          double[] next = keys.get(Math.min(i + 1, keys.size() - 1));
          double eased = new double[] {0, 0.25, 0.15625, 0.0625}[(int) key[2]];
          assertThat(track.valueAt(key[0] + (next[0] - key[0]) / 4))
              .isCloseTo(
                  key[1] + (next[1] - key[1]) * eased,
                  within(1e-7 * (1 + Math.abs(next[1] - key[1]))));
        }
      }
    }
    assertThat(checked).isGreaterThan(500);
  }

  @Test
  void otherPeoplesTrackFilesAgreeWithTheirXml() throws IOException {
    assertThat(samples("track"))
        .isNotEmpty()
        .allSatisfy(
            file -> {
              RocketTrack xml =
                  RocketXml.read(file.getParent().resolveSibling("directors-cut.rocket"))
                      .tracks()
                      .get(TrackFile.trackName(file));
              assertThat(TrackFile.read(file).keys()).isEqualTo(xml.keys());
              assertThat(file).hasBinaryContent(TrackFile.bytesOf(xml));
            });
  }

  private static String attribute(String element, String name) {
    return Pattern.compile("\\b" + name + "=\"([^\"]*)\"")
        .matcher(element)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
