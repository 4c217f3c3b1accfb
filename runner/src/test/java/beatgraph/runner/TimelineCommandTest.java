package beatgraph.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.graph.GraphFormat;
import beatgraph.core.run.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimelineCommandTest {
  private static final String SEQ =
      """
      SEQUENCE 8b 3 "<img src=x> & co" [6.0]
        EFFECT HeptagonEffect 0.0 60.0 5
        EFFECT - blur 3 2b
      SEQUENCE 0 0
      """
          + "EFFECT = invert 5 7\n".repeat(5);

  @TempDir Path folder;

  private Cli.Result timeline(Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("t.seq"), SEQ);
    return Cli.run(Stream.concat(Stream.of("timeline", file), Stream.of(options)).toArray())
        .succeeded();
  }

  @Test
  void theJsonHasEachClipInFileOrderAfterItsCut() throws IOException {
    assertThat(timeline("--json").out().replaceAll("[\\s\"]", ""))
        .startsWith(
            "{clips:[{effect:HeptagonEffect,start:4,end:10,sequencePriority:3,priority:5},"
                + "{effect:blur,start:7,end:5,sequencePriority:3,priority:4},{effect:invert,");
  }

  @Test
  void theJsonHasNoRoundingErrorOfSums() throws IOException {
    Path file = Files.writeString(folder.resolve("t.seq"), "SEQUENCE .1 0\nEFFECT + blur .2 .7");

    assertThat(Cli.run("timeline", file, "--json").succeeded().out().replaceAll("[\\s\"]", ""))
        .contains("start:0.3,end:0.8,");
  }

  @Test
  void theChartMarksInvalidRangesAndReportsTheDepth() throws IOException {
    Cli.Result result = timeline();

    assertThat(result.out())
        .containsPattern("blur +4 .*!{11}.*] 7 to 5 s, invalid")
        .contains("Most effects at once: 6, from 5 to 7 s", "More than 5 at once: from 5 to 7 s")
        .containsPattern("(?s) 0  #+ 4 s.* 1  #+ 4 s.* 6  #+ 2 s");
    assertThat(result.err()).contains("t.seq:3:3: warning: blur ends before its start");
  }

  @Test
  void thePageStandsAloneAndKeepsNamesAsText() throws IOException {
    timeline("--html", folder.resolve("t.html"));

    assertThat(Files.readString(folder.resolve("t.html")))
        .contains("<svg", "&lt;img src=x&gt; &amp; co", "More than 5 at once: from 5 to 7 s")
        .containsPattern("fill=\"#ff3b30\"/><title>blur\n7 to 5 s, invalid")
        .doesNotContain("<img", "<script", "<link", "http");
  }

  @Test
  void theDemosCutsStayOnTheBeatThroughItsTempoChanges() {
    Program demo = Program.compile(GraphFormat.load(Cli.ROOT.resolve("demos/nightfall")));
    double fast = 32 * 60 / 104.0 + 32 * 60 / 124.0;

    assertThat(demo.clips().stream().filter(clip -> clip.effect().equals("heptagon")))
        .singleElement()
        .satisfies(
            clip ->
                assertThat(new double[] {clip.start(), clip.end()})
                    .containsExactly(new double[] {fast, fast + 8 * 60 / 140.0}, within(1e-9)));
  }
}
