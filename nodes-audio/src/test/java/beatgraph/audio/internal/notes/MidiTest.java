package beatgraph.audio.internal.notes;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.audio.SoundGraphs;
import beatgraph.test.GraphTester;
import beatgraph.test.PlayedNote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MidiTest {
  /** At 60 a minute: A4 for two beats, bent up a semitone after one; C4 on channel 2 of track 2. */
  private static final String FILE =
      "4D546864 00000006 0001 0002 0040 4D54726B 00000017 00FF51030F4240 0090457F 40E00060 40804500 00FF2F00 4D54726B 0000000C 40913C7F 40813C00 00FF2F00";

  @TempDir Path folder;

  private GraphTester midi(String inputs, String nodes) throws IOException {
    Files.write(folder.resolve("a.mid"), HexFormat.of().parseHex(FILE.replace(" ", "")));
    return SoundGraphs.in(folder, "'m': {'type': 'midi', 'file': 'a.mid'" + inputs + "}" + nodes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"track", "channel"})
  void playsOnePartInMusicTimeWhateverTheBpm(String filter) throws IOException {
    assertThat(
            midi(", '" + filter + "': 2", ", 'tempo': {'type': 'tempo', 'bpm': 77, 'scale': 2}")
                .notes("m", "3"))
        .containsExactly(new PlayedNote(24_000, 48_000, 60, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'synth', 'wave': 'sine'", "'fm', 'index': 0"})
  void aBendMovesItsOwnChannel(String instrument) throws IOException {
    midi("", ", 's': {'type': " + instrument + ", 'notes': '@m', 'sustain': 1}")
        .at(0.5)
        .expectTone("s", 440, 0.25)
        .at(1.5)
        .expectTone("s", 466.164, 0.25)
        .expectTone("s", 261.626, 0.25)
        .verify();
  }

  @Test
  void theTempoFollowsAFile() throws IOException {
    midi(
            "",
            ", 'tempo': {'type': 'tempo', 'file': 'a.mid', 'beatsPerBar': 3}, 'beat': {'type': 'beat'}")
        .at("2bar")
        .expect("tempo.music", 6)
        .expect("tempo.bpm", 60)
        .verify();
  }
}
