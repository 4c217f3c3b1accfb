package beatgraph.audio;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.node.Block;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits while the sound plays leave no note hanging and let no flood of notes loose. */
class EditTest {
  private static final String NODES =
      """
        "tempo": {"type": "tempo", "bpm": 120},
        "source": %s,
        "other": {"type": "score", "notes": []},
        "out": {"type": "synth", "notes": "@source", "wave": "pulse", "width": 1, "gain": 1,
                  "attack": 0, "sustain": 1, "release": 0}""";
  private static final String SCORE = "{'type': 'score', 'notes': [['19b', '2b', 60]]}";

  private EditSession session;

  @AfterEach
  void close() {
    session.close();
  }

  /** Plays on, and returns the greatest sample. This synth's level is its number of notes. */
  private double mostNotes(double seconds) {
    int blocks = (int) Math.round(seconds * 750);
    float[] left = session.pull(blocks);
    return IntStream.range(0, blocks).mapToDouble(i -> left[i * Block.FRAMES]).max().orElseThrow();
  }

  private void editAtBeat20(String source, String port, Object value) {
    session = new EditSession(Path.of(""), NODES.formatted(source));
    assertThat(mostNotes(10)).isEqualTo(1);
    session.player.set(port, value);
  }

  @ParameterizedTest
  @CsvSource({"60, 1", "240, 0.25"})
  void aHeldNoteKeepsItsLastBeatWhenTheTempoIsEdited(int bpm, double secondsLeft) {
    editAtBeat20(SCORE, "tempo.bpm", bpm);

    mostNotes(secondsLeft - 0.02);
    assertThat(mostNotes(0.04)).isEqualTo(1);
    assertThat(mostNotes(1)).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 240})
  void aPatternPicksUpAnEditedTempoAtOnce(int bpm) {
    editAtBeat20("{'type': 'pattern', 'steps': 'x . . .'}", "tempo.bpm", bpm);

    assertThat(mostNotes(0.02)).isEqualTo(1);
    mostNotes(30.0 / bpm);
    assertThat(mostNotes(10.0 / bpm)).isZero();
  }

  @Test
  void aNoteThatIsDeletedStillEndsOnTime() {
    editAtBeat20(SCORE, "source.notes", List.of());

    assertThat(mostNotes(0.52)).isEqualTo(1);
    assertThat(mostNotes(1)).isZero();
  }

  @Test
  void rewiringASynthReleasesItsNotes() {
    editAtBeat20(SCORE, "out.notes", "@other");

    assertThat(mostNotes(1)).isZero();
  }

  @Test
  void aScoreThatHasToStartAfreshLeavesNoNoteHanging() {
    editAtBeat20(SCORE, "source.notes", Collections.nCopies(1000, List.of(99, 1, 60)));

    assertThat(mostNotes(1)).isZero();
  }
}
