package beatgraph.files.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Value;
import beatgraph.core.run.Player;
import beatgraph.core.run.Program;
import beatgraph.core.run.Snapshot;
import beatgraph.files.JsonText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import reactor.test.scheduler.VirtualTimeScheduler;

/** Live reload and editing, on real files and in virtual time. */
class LiveGraphTest {
  private static final String GRAPH =
      """
      { // café
        "fps": 50,
        "nodes": {
          "x": {"type": "value", "in": 1},
          "lag": {"type": "smooth", "in": "= t > 0", "time": 10},
          "part": {"type": "graph", "file": "part.json"}
        }
      }
      """;

  @TempDir Path folder;
  private final VirtualTimeScheduler scheduler = VirtualTimeScheduler.create();
  private final List<Problem> vetoes = new ArrayList<>();
  private Path file;
  private Player player;
  private LiveGraph live;
  private Snapshot now;
  private long saves;

  private void open(Charset charset, String text) throws IOException {
    file = Files.writeString(folder.resolve("demo.json"), text, charset);
    save(folder.resolve("part.json"), "{\"nodes\": {}, \"outputs\": {\"v\": 7}}");
    player = Player.of(GraphFormat.load(folder)).on(scheduler).open();
    live = new LiveGraph(folder, player, UnaryOperator.identity(), program -> vetoes, scheduler);
    player.snapshots().subscribe(snapshot -> now = snapshot);
    player.start();
    pass(1000);
  }

  private void open() throws IOException {
    open(StandardCharsets.UTF_8, GRAPH);
  }

  /** Virtual time does not move a file's, so each save is given a later one. */
  private void save(Path path, String text) throws IOException {
    Files.setLastModifiedTime(Files.writeString(path, text), FileTime.fromMillis(1000 * ++saves));
  }

  private Snapshot pass(long millis) {
    scheduler.advanceTimeBy(Duration.ofMillis(millis));
    return now;
  }

  private static String withX(Object value) {
    return GRAPH.replace("\"in\": 1", "\"in\": " + value);
  }

  private void setX(Object value, String gesture) {
    live.edit(
        text -> JsonText.set(text, List.of("nodes", "x", "in"), Value.of(value)), gesture, false);
  }

  @AfterEach
  void close() {
    live.close();
    player.close();
  }

  @Test
  void aSaveTakesEffectQuicklyWithNoJumpAndKeepsState() throws IOException {
    open();
    save(file, withX(2));
    assertThat(pass(120).number("x")).isEqualTo(2);
    assertThat(now.time()).isEqualTo(1.12);
    assertThat(now.number("lag")).isCloseTo(1 - Math.exp(-0.112), within(2e-4));
  }

  @Test
  void savesByRenameByTruncationAndInBurstsAllWork() throws IOException {
    open();
    Files.move(
        Files.writeString(folder.resolve("swap"), withX(3)),
        file,
        StandardCopyOption.REPLACE_EXISTING);
    assertThat(pass(120).number("x")).isEqualTo(3);
    List<Problem> seen = new ArrayList<>();
    live.states().subscribe(state -> seen.addAll(state.problems()));
    for (int value = 4; value <= 9; value++) {
      save(file, "");
      pass(20);
      save(file, withX(value));
      pass(10);
    }
    assertThat(pass(120).number("x")).isEqualTo(9);
    assertThat(seen).isEmpty();
  }

  @Test
  void aFileThatTheGraphNamesIsFollowedEvenBeforeItExists() throws IOException {
    open();
    save(folder.resolve("part.json"), "{\"nodes\": {}, \"outputs\": {\"v\": 8}}");
    assertThat(pass(120).number("part")).isEqualTo(8);
    save(file, GRAPH.replace("part.json", "new/later.json"));
    assertThat(pass(120).number("part")).isEqualTo(8);
    assertThat(live.state().problems()).singleElement().asString().contains("no such file");
    save(
        Files.createDirectory(folder.resolve("new")).resolve("later.json"),
        "{\"nodes\": {}, \"outputs\": {\"v\": 9}}");
    assertThat(pass(120).number("part")).isEqualTo(9);
  }

  @Test
  void aBrokenMissingOrVetoedSaveLeavesTheLastGoodGraphPlaying() throws IOException {
    open();
    save(file, withX("oops"));
    assertThat(pass(1000).number("x")).isEqualTo(1);
    assertThat(live.state().problems()).singleElement().asString().contains("demo.json:4:");
    Files.delete(file);
    assertThat(pass(1000).time()).isEqualTo(3);
    assertThat(live.state().problems()).singleElement().asString().contains("no such file");
    vetoes.add(Problem.error(Position.of("a.glsl"), "no good"));
    save(file, withX(5));
    assertThat(pass(120).number("x")).isEqualTo(1);
    vetoes.clear();
    save(file, withX(6));
    assertThat(pass(120).number("x")).isEqualTo(6);
    assertThat(live.state().problems()).isEmpty();
  }

  @Test
  void aDragIsOneUndoAndABadEditIsRefused() throws IOException {
    open();
    setX(2, "");
    List.of(3, 4, 5).forEach(value -> setX(value, "drag"));
    assertThatThrownBy(() -> setX("@x", "")).hasMessageContaining("cycle");
    assertThat(pass(20).number("x")).isEqualTo(5);
    live.undo();
    assertThat(pass(20).number("x")).isEqualTo(2);
    live.undo();
    assertThat(live.state().isDirty()).isFalse();
    live.redo();
    assertThat(pass(20).number("x")).isEqualTo(2);
    assertThat(file).hasContent(GRAPH);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
  void savingKeepsTheEncodingTheLineEndsAndThePermissions(String name, boolean hasMark)
      throws IOException {
    Charset charset = Charset.forName(name);
    String text = (hasMark ? "\uFEFF" : "") + GRAPH.replace("\n", "\r\n");
    open(charset, text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    setX(0.1 + 0.2, "");
    live.save();
    assertThat(file)
        .hasBinaryContent(
            text.replace("\"in\": 1", "\"in\": 0.30000000000000004").getBytes(charset));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
    assertThat(pass(200).number("x")).isEqualTo(0.1 + 0.2);
    assertThat(live.state()).matches(state -> !state.isDirty() && state.canUndo());
  }

  @Test
  void aCharacterThatTheEncodingLacksIsEscaped() throws IOException {
    open(Charset.forName("windows-1252"), GRAPH);
    live.edit(text -> JsonText.set(text, List.of("title"), Value.of("Ω")), "", false);
    live.save();
    assertThat(Program.compile(GraphFormat.load(file)).title()).isEqualTo("Ω");
  }

  @Test
  void aChangeOnDiskIsNeverOverwrittenAndUnsavedEditsOutliveIt() throws IOException {
    open();
    setX(2, "");
    save(file, "{ broken");
    assertThatThrownBy(live::save).hasMessageContaining("changed on disk");
    pass(120);
    assertThatThrownBy(live::save).hasMessageContaining("syntax");
    assertThat(file).hasContent("{ broken");
    save(file, GRAPH.replace("café", "theirs"));
    assertThat(pass(120).number("x")).isEqualTo(2);
    live.save();
    assertThat(file).hasContent(withX(2).replace("café", "theirs"));
  }

  @Test
  void anUndoPastASaveIsNotLostSilently() throws IOException {
    open();
    setX(2, "");
    live.save();
    live.undo();
    save(file, withX(2).replace("café", "theirs"));
    pass(120);
    assertThat(live.state().problems()).singleElement().asString().contains("unsaved edits");
  }
}
