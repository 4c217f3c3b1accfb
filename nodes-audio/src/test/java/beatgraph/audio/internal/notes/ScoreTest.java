package beatgraph.audio.internal.notes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import beatgraph.test.GraphTester;
import beatgraph.test.PlayedNote;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractListAssert;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;

class ScoreTest {
  private static GraphTester score(String tempo, String notes) {
    String json =
        "{'nodes': {'tempo': {'type': 'tempo', %s}, 'score': {'type': 'score', 'notes': [%s]}}}";
    return GraphTester.of(json.formatted(tempo, notes).replace('\'', '"'));
  }

  private static AbstractListAssert<?, List<? extends Tuple>, Tuple, ?> assertSpans(
      GraphTester tester) {
    return assertThat(tester.notes("score", "6s")).extracting(PlayedNote::start, PlayedNote::end);
  }

  @Test
  void entriesInAnyOrderLandOnTheirSamples() {
    assertThat(
            score("'bpm': 120", "[0.5001, 0.25, 'A4', 0.5], [0, 1, 60.5], [0, 9, 60.5]")
                .notes("score", "2s"))
        .extracting(PlayedNote::start, PlayedNote::end, PlayedNote::pitch, PlayedNote::velocity)
        .containsExactly(
            tuple(0L, 48_000L, 60.5, 1.0),
            tuple(0L, -1L, 60.5, 1.0),
            tuple(24_005L, 36_005L, 69.0, 0.5));
  }

  @Test
  void secondsIgnoreTheTempoAndBeatsFollowItInAnyMixture() {
    // A beat is 1 s until beat 2, and 0.5 s from then on.
    String tempo = "'bpm': 120, 'scale': 0.5, 'changes': [[2, 240]], 'beatsPerBar': 3";
    String notes = "[0.5, 2, 60], ['1b', '2b', 60], [1.5, '1b', 60], ['1bar', '1s', 60]";

    assertSpans(score(tempo, notes))
        .containsExactly(
            tuple(24_000L, 120_000L),
            tuple(48_000L, 120_000L),
            tuple(72_000L, 108_000L),
            tuple(120_000L, 168_000L));
  }

  @Test
  void aNoteFromBeforeTheStartPlaysWhatIsLeftOfIt() {
    assertSpans(score("'bpm': 120", "[-2, 1, 60], [-1, 1.5, 60], ['-1b', 0.75, 60]"))
        .containsExactlyInAnyOrder(tuple(0L, 24_000L), tuple(0L, 12_000L));
  }

  @Test
  void everyColumnCanBeWired() {
    String notes = "['= 2 - t', '= t / 2', '= 60 + round(t)', '= round(t) / 4']";
    List<PlayedNote> played = score("'bpm': 120", notes).notes("score", "3s");

    assertThat(played)
        .extracting(PlayedNote::pitch, PlayedNote::velocity)
        .containsExactly(tuple(61.0, 0.25));
    assertThat(played.get(0).start()).isEqualTo(48_000);
    assertThat(played.get(0).end()).isEqualTo(72_000);
  }

  @Test
  void anEndComesBeforeAStartOnTheSameSample() {
    String notes = "[0.5, 0.0002, 60], ['1.0004b', 0, 60], [0, '1b', 60]";

    assertThat(EventLog.of(48_000, "{'type': 'score', 'notes': [" + notes + "]}"))
        .containsExactly("ON 0", "OFF 24000", "ON 24000", "OFF 24010", "ON 24010", "OFF 24010");
  }

  @Test
  void notesThatMeetHalfWayBetweenSamplesNeverOverlap() {
    String notes =
        IntStream.range(0, 190)
            .mapToObj(i -> "['%dms', '5ms', 60]".formatted(5 * i))
            .collect(Collectors.joining(","));
    List<String> events = EventLog.of(44_100, "{'type': 'score', 'notes': [" + notes + "]}");

    assertThat(events).hasSize(380);
    for (int i = 1; i < 379; i += 2) {
      assertThat(events.get(i + 1)).isEqualTo(events.get(i).replace("OFF", "ON"));
    }
  }

  @Test
  void aLongScoreOfOverlappingNotesIsPlayedWhole() {
    Random random = new Random(5);
    long[] lengths = random.longs(20_000, 1, 10_000).toArray();
    String notes =
        IntStream.range(0, lengths.length)
            .mapToObj(i -> "[%s, %s, 60]".formatted(i * 7 / 48_000.0, lengths[i] / 48_000.0))
            .collect(Collectors.joining(","));

    assertSpans(score("'bpm': 120", notes))
        .isEqualTo(
            IntStream.range(0, lengths.length)
                .mapToObj(i -> tuple(7L * i, 7L * i + lengths[i]))
                .toList());
  }

  @Test
  void aNegativeLengthIsAnError() {
    assertThat(score("'bpm': 120", "[0, -1, 60]").problems())
        .singleElement()
        .asString()
        .contains("length cannot be negative");
  }
}
