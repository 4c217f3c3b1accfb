package beatgraph.audio;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Graph;
import beatgraph.core.node.Block;
import beatgraph.core.run.Player;
import beatgraph.core.run.SoundStream;
import beatgraph.core.run.Transport;
import beatgraph.files.GraphFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits while the sound plays leave no note hanging and let no flood of notes loose. */
class EditTest {
  private static final String GRAPH =
      """
      {"audio": "@synth", "nodes": {
        "tempo": {"type": "tempo", "bpm": 120},
        "source": %s,
        "other": {"type": "score", "notes": []},
        "synth": {"type": "synth", "notes": "@source", "wave": "pulse", "width": 1, "gain": 1,
                  "attack": 0, "sustain": 1, "release": 0}}}""";
  private static final String SCORE = "{'type': 'score', 'notes': [['19b', '2b', 60]]}";

  private final HandTransport transport = new HandTransport();

  /** Lets the test read the stream itself. */
  private static final class HandTransport implements Transport {
    SoundStream stream;

    /** Plays on, and returns the greatest sample. This synth's level is its number of notes. */
    double mostNotes(double seconds) {
      float[] block = new float[2 * Block.FRAMES];
      double most = 0;
      for (long i = 0; i < Math.round(seconds * 750); i++) {
        stream.read(block);
        most = Math.max(most, block[0]);
      }
      return most;
    }

    @Override
    public void start(SoundStream started) {
      stream = started;
    }

    @Override
    public void stop() {}

    @Override
    public void setPaused(boolean isPaused) {}

    @Override
    public double heard() {
      return 0;
    }

    @Override
    public void close() {}
  }

  private void editAtBeat20(String source, String port, Object value) {
    Graph graph = GraphFile.parse(GRAPH.formatted(source.replace('\'', '"')), "edit", Path.of("."));
    try (Player player = Player.of(graph).through(transport).open()) {
      player.frame();
      assertThat(transport.mostNotes(10)).isEqualTo(1);
      player.set(port, value);
      player.frame();
    }
  }

  @ParameterizedTest
  @CsvSource({"60, 1", "240, 0.25"})
  void aHeldNoteKeepsItsLastBeatWhenTheTempoIsEdited(int bpm, double secondsLeft) {
    editAtBeat20(SCORE, "tempo.bpm", bpm);

    transport.mostNotes(secondsLeft - 0.02);
    assertThat(transport.mostNotes(0.04)).isEqualTo(1);
    assertThat(transport.mostNotes(1)).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 240})
  void aPatternPicksUpAnEditedTempoAtOnce(int bpm) {
    editAtBeat20("{'type': 'pattern', 'steps': 'x . . .'}", "tempo.bpm", bpm);

    assertThat(transport.mostNotes(0.02)).isEqualTo(1);
    transport.mostNotes(30.0 / bpm);
    assertThat(transport.mostNotes(10.0 / bpm)).isZero();
  }

  @Test
  void aNoteThatIsDeletedStillEndsOnTime() {
    editAtBeat20(SCORE, "source.notes", List.of());

    assertThat(transport.mostNotes(0.52)).isEqualTo(1);
    assertThat(transport.mostNotes(1)).isZero();
  }

  @Test
  void rewiringASynthReleasesItsNotes() {
    editAtBeat20(SCORE, "synth.notes", "@other");

    assertThat(transport.mostNotes(1)).isZero();
  }

  @Test
  void aScoreThatHasToStartAfreshLeavesNoNoteHanging() {
    editAtBeat20(SCORE, "source.notes", Collections.nCopies(1000, List.of(99, 1, 60)));

    assertThat(transport.mostNotes(1)).isZero();
  }
}
