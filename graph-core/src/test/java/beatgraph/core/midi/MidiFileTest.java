package beatgraph.core.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation")
class MidiFileTest {
  private static final String END = " 00 FF2F00";

  /** At the usual tempo, this division makes hex 40 ticks half a second. */
  private static byte[] file(int format, String division, String... tracks) {
    StringBuilder hex =
        new StringBuilder(
            "4D546864 00000006 %04X %04X %s".formatted(format, tracks.length, division));
    for (String track : tracks) {
      hex.append("4D54726B %08X %s".formatted(track.replace(" ", "").length() / 2, track));
    }
    return HexFormat.of().parseHex(hex.toString().replace(" ", ""));
  }

  private static List<String> spans(byte[] file) throws IOException {
    return MidiFile.of(file).notes().stream()
        .map(note -> note.pitch() + ":" + note.start() + "-" + note.end())
        .toList();
  }

  @Test
  void runningStatusOutlivesAMetaEventAndVelocityZeroEndsANote() throws IOException {
    assertThat(spans(file(0, "0040", "00 903C7F 00 FF010141 40 3C00 00 3E7F 40 3E00" + END)))
        .containsExactly("60:0.0-0.5", "62:0.5-1.0");
  }

  @Test
  void overlappingNotesOfOnePitchEndInTheirOrder() throws IOException {
    assertThat(spans(file(0, "0040", "00 903C7F 40 3C7F 40 803C00 40 3C00" + END)))
        .containsExactly("60:0.0-1.0", "60:0.5-1.5");
  }

  @Test
  void thePedalHoldsItsOwnChannelAndAnOpenNoteEndsWithTheFile() throws IOException {
    assertThat(
            spans(
                file(
                    0,
                    "0040",
                    "00 B0407F 00 903C7F 00 913E7F 00 92407F 40 803C00 00 813E00 40 B04000 40 FF2F00")))
        .containsExactly("60:0.0-1.0", "62:0.0-0.5", "64:0.0-1.5");
  }

  @Test
  void aTempoOnAnyTrackTimesThemAll() throws IOException {
    byte[] file =
        file(1, "0040", "00 903C7F 8100 3C00" + END, "00 FF580406031808 40 FF51030F4240" + END);
    assertThat(spans(file)).containsExactly("60:0.0-1.5");
    assertThat(MidiFile.of(file).grid().beatsAt(2.5)).isEqualTo(3);
    assertThat(MidiFile.of(file).grid().beatsPerBar()).isEqualTo(3);
  }

  @Test
  void formatTwoPlaysItsTracksInTurnEachAtItsOwnTempo() throws IOException {
    assertThat(
            spans(
                file(
                    2,
                    "0040",
                    "00 FF51030F4240 00 903C7F 40 3C00" + END,
                    "00 903E7F 40 3E00" + END)))
        .containsExactly("60:0.0-1.0", "62:1.0-1.5");
  }

  @Test
  void smpteTimeIgnoresTheTempo() throws IOException {
    assertThat(spans(file(0, "E728", "00 FF51030F4240 8374 903C7F 8768 3C00" + END)))
        .containsExactly("60:0.5-1.5");
  }

  @Test
  void aBendHasTheRangeThatTheFileSets() throws IOException {
    assertThat(
            MidiFile.of(file(0, "0040", "00 E00060 00 B06500 00 6400 00 060C 40 E00000" + END))
                .bends())
        .containsExactly(new MidiFile.Bend(0, 1, 1), new MidiFile.Bend(0.5, 1, -12));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 100})
  void aWrongTrackSizePlays(int size) throws IOException {
    byte[] file = file(1, "0040", "00 903C7F 40 3C00" + END, "00 903E7F 40 3E00" + END);
    file[21] = (byte) size;
    assertThat(spans(file)).hasSize(2);
  }

  @Test
  void everyCutIsNamed() {
    byte[] file = file(1, "0040", "00 903C7F 40 3C00" + END, "00 903E7F 40 3E00" + END);
    for (int length = 0; length < file.length - 1; length++) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThatThrownBy(() -> MidiFile.of(cut))
          .hasMessageContaining(
              length == 0 ? "empty" : length < 4 ? "not a MIDI file" : "cut short");
    }
  }

  @Property(seed = "1", tries = 2000)
  void damageIsRefusedOrGivesSaneNotes(@ForAll @IntRange(max = 51) int index, @ForAll byte value) {
    byte[] file =
        file(1, "0040", "00 FF510307A120 00 903C7F 00 B0407F 00 E00050 40 803C00 00 F001F7" + END);
    file[index] = value;
    try {
      assertThat(MidiFile.of(file).notes())
          .allMatch(note -> note.start() >= 0 && note.end() >= note.start());
    } catch (IOException refused) {
      assertThat(refused).hasMessageMatching("(it|its|track) .*");
    }
  }

  @Test
  void everySampleStartsItsNotesWhenTheJdkSays() throws Exception {
    String samples = System.getenv("BEATGRAPH_SAMPLES");
    assumeTrue(samples != null, "BEATGRAPH_SAMPLES is not set");
    try (Stream<Path> files = Files.list(Path.of(samples, "midi"))) {
      for (Path path : files.toList()) {
        List<MidiFile.Note> ours = MidiFile.read(path).notes();
        List<MidiFile.Note> theirs = startsIn(path);
        assertThat(ours).as("%s", path).hasSameSizeAs(theirs);
        for (int i = 0; i < ours.size(); i++) {
          MidiFile.Note note = ours.get(i);
          assertThat(note.start()).as("%s", path).isCloseTo(theirs.get(i).start(), within(1e-7));
          assertThat(
                  new MidiFile.Note(
                      theirs.get(i).start(),
                      0,
                      note.pitch(),
                      note.velocity(),
                      note.track(),
                      note.channel()))
              .isEqualTo(theirs.get(i));
        }
      }
    }
  }

  private record Timed(long tick, int track, MidiEvent event) {}

  /** The JDK refuses format 2, so it is given such a file as format 1. */
  private static List<MidiFile.Note> startsIn(Path path) throws Exception {
    byte[] bytes = Files.readAllBytes(path);
    boolean inTurn = bytes[9] == 2;
    bytes[9] = 1;
    Sequence sequence = MidiSystem.getSequence(new java.io.ByteArrayInputStream(bytes));
    List<Timed> events = new ArrayList<>();
    long offset = 0;
    int number = 0;
    for (Track track : sequence.getTracks()) {
      number++;
      for (int i = 0; i < track.size(); i++) {
        events.add(new Timed(offset + track.get(i).getTick(), number, track.get(i)));
      }
      offset += inTurn ? track.ticks() : 0;
    }
    events.sort(Comparator.comparingLong(Timed::tick));
    List<MidiFile.Note> starts = new ArrayList<>();
    double seconds = 0;
    double quarter = 0.5;
    long tick = 0;
    for (Timed timed : events) {
      seconds += (timed.tick() - tick) * quarter / sequence.getResolution();
      tick = timed.tick();
      if (timed.event().getMessage() instanceof MetaMessage meta && meta.getType() == 0x51) {
        quarter = new BigInteger(1, meta.getData()).doubleValue() / 1e6;
      } else if (timed.event().getMessage() instanceof ShortMessage on
          && on.getCommand() == ShortMessage.NOTE_ON
          && on.getData2() > 0) {
        starts.add(
            new MidiFile.Note(
                seconds,
                0,
                on.getData1(),
                on.getData2() / 127.0,
                timed.track(),
                on.getChannel() + 1));
      }
    }
    return starts;
  }
}
