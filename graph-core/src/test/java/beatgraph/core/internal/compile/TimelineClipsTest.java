package beatgraph.core.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.graph.GraphException;
import beatgraph.core.node.Arrangement;
import beatgraph.core.node.ImageOut;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Picture;
import beatgraph.core.run.Clip;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.core.testing.TestGraph;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineClipsTest {
  /** A picture that holds a number for each clip in it, the lowest first. */
  private record Levels(List<Double> numbers) implements Picture {}

  /** An effect that shows its level times its intensity. */
  private static final class Card extends Node {
    private final NumberIn level = number("level", 1);
    private final NumberIn intensity = number("intensity", 1);
    private final ImageOut out = imageOut("out");

    Card() {
      image("in").piped();
    }

    @Override
    public void update() {
      out.set(new Levels(List.of(level.get() * intensity.get())));
    }
  }

  private static final class CardStack extends Arrangement {
    private final ImageOut out = imageOut("out");

    CardStack() {
      super(Map.of("CardEffect", "card"));
    }

    @Override
    public void update() {
      out.set(
          new Levels(
              IntStream.range(0, activeCount())
                  .mapToObj(i -> ((Levels) effect(i)).numbers().get(0))
                  .toList()));
    }
  }

  /** Returns a timeline at 60 beats a minute, beside a named node that gives the demo's time. */
  private static TestGraph timeline(String sequences) {
    return TestGraph.nodes(
            """
            'tempo': {'type': 'tempo', 'bpm': 60}, 'now': {'type': 'value', 'in': '= t'},
            'show': {'type': 'timeline', 'sequences': [%s]}"""
                .formatted(sequences))
        .withType("timeline", CardStack::new)
        .withType("card", Card::new);
  }

  private static List<Double> levelsAt(double seconds, Engine engine) {
    engine.seek(seconds);
    return ((Levels) engine.read("show").picture()).numbers();
  }

  @Test
  void activeClipsStackBySequencePriorityThenTheirOwnThenFileOrder() {
    Engine engine =
        timeline(
                """
                {'priority': 1, 'start': 1, 'clips': [{'effect': {'type': 'card', 'level': 4}, 'end': 1, 'priority': -9}]},
                {'clips': [{'effect': {'type': 'card', 'level': 3}, 'end': 2, 'priority': 1},
                           {'effect': {'type': 'card', 'level': 1}, 'end': 3, 'start': 1},
                           {'effect': {'type': 'card', 'level': 2}, 'end': 3}]}""")
            .open("show");
    assertThat(levelsAt(0.999, engine)).containsExactly(2.0, 3.0);
    assertThat(levelsAt(1, engine)).containsExactly(1.0, 2.0, 3.0, 4.0);
    assertThat(levelsAt(2, engine)).containsExactly(1.0, 2.0);
    assertThat(levelsAt(3, engine)).isEmpty();
    assertThat(levelsAt(1.5, engine)).containsExactly(1.0, 2.0, 3.0, 4.0);
  }

  @Test
  void timesCountFromTheSequenceWhoseEndCutsThem() {
    Program program =
        timeline(
                """
                {'start': '4b', 'end': 3, 'clips': [
                  {'effect': {'type': 'card'}, 'start': '1b', 'end': '1bar'},
                  {'effect': {'type': 'cardeffect'}, 'start': 0.25, 'end': 60}]}""")
            .withInput("tempo.bpm", 120)
            .compile();
    assertThat(program.clips())
        .extracting(Clip::id, Clip::effect, Clip::start, Clip::end)
        .containsExactly(
            tuple("show/sequences/0/clips/0/effect", "card", 2.5, 4.0),
            tuple("show/sequences/0/clips/1/effect", "cardeffect", 2.25, 5.0));
  }

  @Test
  void aClipHasItsOwnClockAndNamedNodesKeepTheDemos() {
    Engine engine =
        timeline(
                """
                {'start': 2, 'clips': [
                  {'effect': {'type': 'card', 'level': '= t'}, 'start': 1, 'end': 9},
                  {'effect': {'type': 'card', 'level': {'type': 'beat'}}, 'end': 9},
                  {'effect': {'type': 'card', 'level': '@now'}, 'end': 9}]}""")
            .withInput("tempo.bpm", 120)
            .open("show");
    assertThat(levelsAt(5, engine)).containsExactly(2.0, 6.0, 5.0);
  }

  @Test
  void stateStartsWithItsClipAndRestsOutsideIt() {
    TestGraph graph =
        timeline(
            """
            {'clips': [{'effect': {'type': 'card', 'level': {'type': 'integral', 'in': 2}}, 'start': 10, 'end': 20}]}""");
    Engine engine = graph.open("show");
    engine.seek(9.9);
    assertThat(graph.takeRuns("ticks")).isZero();
    assertThat(levelsAt(19, engine).get(0)).isCloseTo(2 * 9, within(1e-9));
    engine.seek(20);
    graph.takeRuns("ticks");
    engine.seek(60);
    assertThat(graph.takeRuns("ticks")).isZero();
    assertThat(levelsAt(15, engine).get(0)).isCloseTo(2 * 5, within(1e-9));
  }

  @Test
  void anEffectWithNoIntensityTakesTheTimelines() {
    Engine engine =
        timeline(
                """
                {'start': 1, 'clips': [{'effect': {'type': 'card'}, 'end': 9},
                                       {'effect': {'type': 'card', 'intensity': 0.5}, 'end': 9}]}""")
            .withInput("show.intensity", "= t")
            .open("show");
    assertThat(levelsAt(3, engine)).containsExactly(3.0, 0.5);
  }

  @Test
  void aClipThatEndsBeforeItStartsGivesAWarningAndNeverPlays() {
    TestGraph graph = timeline("{'clips': [{'effect': {'type': 'card'}, 'start': 2, 'end': 1}]}");
    assertThat(graph.compile().warnings()).singleElement().asString().contains("warning");
    assertThat(levelsAt(1.5, graph.open("show"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'effect': {'type': 'card'}} | a clip has an inline effect and an end
          {'effect': '@now', 'end': 1} | a clip has an inline effect and an end
          {'effect': {'type': 'cart'}, 'end': 1} | unknown effect "cart"; did you mean "card"?
          {'effect': {'type': 'value'}, 'end': 1} | "value" is not an effect
          {'effect': {'type': 'card'}, 'end': 1, 'strat': 0} | did you mean "start"?
          """)
  void aBadClipIsNamedOnItsLine(String clip, String cause) {
    assertThatThrownBy(timeline("{'clips': [\n" + clip + "]}")::compile)
        .isInstanceOf(GraphException.class)
        .message()
        .hasLineCount(1)
        .startsWith("graph.json:3:")
        .contains(cause);
  }
}
