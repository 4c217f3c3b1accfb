package beatgraph.audio.internal.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.audio.SoundGraphs;
import beatgraph.audio.song.Song;
import beatgraph.core.graph.GraphException;
import beatgraph.test.GraphTester;
import beatgraph.test.PlayedNote;
import beatgraph.test.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation")
class TrackerTest {
  private static final String SONG =
      """
      version 1
      instruments bell
      pattern a step 0.5b
        bass 0.5 | lead        # F#3 in a comment
        C2       | E4+G4 0.25
        -        | .
        F#2 0.5  | C-5 bell R100
        .        | -
      pattern tick step 1b
        click
        x
      play a times 2
      play a transpose 12 volume 0.5
      play tick at 1bar times 2 every 3
      """;

  @TempDir Path folder;

  private GraphTester tracker(String song, String inputs, String nodes) throws IOException {
    Files.writeString(folder.resolve("a.song"), song);
    return SoundGraphs.in(
        folder, "'t': {'type': 'tracker', 'file': 'a.song'" + inputs + "}" + nodes);
  }

  @Test
  void anInstrumentGetsItsOwnNotes() throws IOException {
    assertThat(tracker(SONG, ", 'instrument': 'Bass'", "").notes("t", "9"))
        .containsExactly(
            new PlayedNote(0, 24_000, 36, 0.5), new PlayedNote(24_000, 36_000, 42, 0.25),
            new PlayedNote(48_000, 72_000, 36, 0.5), new PlayedNote(72_000, 84_000, 42, 0.25),
            new PlayedNote(96_000, 120_000, 48, 0.25), new PlayedNote(120_000, 132_000, 54, 0.125));
    assertThat(tracker(SONG, ", 'instrument': 'click'", "").notes("t", "9"))
        .extracting(PlayedNote::start)
        .containsExactly(96_000L, 168_000L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"synth", "fm"})
  void aPanReachesTheInstrument(String instrument) throws IOException {
    Recording sound =
        tracker(
                SONG,
                ", 'instrument': 'bell'",
                ", 's': {'type': '" + instrument + "', 'notes': '@t'}")
            .record("s", "0.5", "0.7");
    assertThat(sound.peak()).isGreaterThan(0.1);
    assertThat(sound.left()).containsOnly(0);
  }

  @Test
  void noNoteIsLostOrDoubledAsPatternsLoopUnderAMovingTempo() throws IOException {
    GraphTester graph =
        tracker(
            "pattern a step 1/3b\none | two\nC4 | E4\nD4 | F4\nplay a times 3",
            ", 'loop': true",
            ", 'tempo': {'type': 'tempo', 'bpm': 1370, 'scale': '= 1 + t'}");
    List<PlayedNote> notes = graph.notes("t", "4");
    assertThat(notes).hasSize(2 * 822);
    for (int row = 0; row < 821; row++) {
      double music = row / 3.0 * 60 / 1370;
      PlayedNote note = notes.get(2 * row);
      assertThat((double) note.start())
          .isCloseTo(48_000 * (Math.sqrt(1 + 2 * music) - 1), within(0.51));
      assertThat(notes.get(2 * row + 1).start()).isEqualTo(note.start());
      assertThat(note.end()).isEqualTo(notes.get(2 * row + 2).start());
      assertThat(note.pitch()).isEqualTo(row % 2 == 0 ? 60 : 62);
    }
    graph.verifyLaws("3s", "t");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "version 1; version 2; 1:9: this beatgraph reads songs of version 1",
        "C2 ; H2 ; 5:3: \"H2\" is not a pitch",
        "F#2 0.5; F#2 0,5; 7:7: \"0,5\" has a decimal comma",
        "C-5 bell; C-5 bel; 7:18: unknown instrument \"bel\"",
        "R100; R101; 7:23: a pan is from 0 to 100",
        "E4+G4; E4 G4; 5:17: a second note",
        "| -; | - | C4; 8:18: this is channel 3",
        "play tick; play tock; 14:6: unknown pattern \"tock\"",
        "at 1bar; at 2s; 14:14: a song counts in beats",
        "every; evry; 14:27: unknown option \"evry\""
      })
  void aMistakeIsPlaced(String right, String wrong, String message) throws IOException {
    assertThat(tracker(SONG.replace(right, wrong), "", "").problems())
        .singleElement()
        .asString()
        .contains("a.song:" + message);
  }

  @Test
  void aMisspeltInstrumentIsAnError() throws IOException {
    assertThat(tracker(SONG, ", 'instrument': 'leed'", "").problems().toString())
        .contains("did you mean \"lead\"");
  }

  @Property(seed = "1", tries = 200)
  void anyTypoIsReadOrPlaced(
      @ForAll @IntRange(max = 250) int index, @ForAll @IntRange(min = 9, max = 126) int typed)
      throws IOException {
    Path file =
        Files.writeString(
            Files.createTempFile("typo", ".song"),
            SONG.substring(0, index) + (char) typed + SONG.substring(index + 1));
    try {
      assertThat(Song.read(file).runs(4)).allMatch(run -> run.end() > run.start());
    } catch (GraphException refused) {
      assertThat(refused.problems()).allMatch(problem -> problem.position().line() > 0);
    } finally {
      Files.delete(file);
    }
  }
}
