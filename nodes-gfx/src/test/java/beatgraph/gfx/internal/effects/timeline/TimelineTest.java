package beatgraph.gfx.internal.effects.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import beatgraph.core.graph.Graph;
import beatgraph.core.node.Node;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.NumberOut;
import beatgraph.core.node.Stateful;
import beatgraph.core.node.TriggerIn;
import beatgraph.core.run.Clip;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.files.GraphFile;
import beatgraph.gfx.PictureGraphs;
import beatgraph.test.GraphTester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineTest {
  private static final String SLOWING = "'tempo': {'type': 'tempo', 'changes': [[4, 60]]},";

  private PictureGraphs graphs;

  @BeforeEach
  void open(@TempDir Path folder) {
    graphs = new PictureGraphs(folder);
  }

  private String json(String nodes, String more, String seq) throws IOException {
    Files.writeString(graphs.folder().resolve("t.seq"), seq);
    return PictureGraphs.jsonOfNodes(
        4, 4, nodes + "'it': {'type': 'timeline', 'file': 't.seq'" + more + "}");
  }

  private GraphTester tester(String nodes, String seq) throws IOException {
    return GraphTester.of(json(nodes, "", seq), graphs.folder());
  }

  @Test
  void scenesGoBelowPostEffectsAndEachByPriorityThenFileOrder() throws IOException {
    tester(
            "",
            """
        SEQUENCE 0 -5
          EFFECT + fade 3 4 color=0,0,0 amount=0.5
        SEQUENCE 0 2
          EFFECT + solid 2 4 color=1,1,1
        SEQUENCE 0 1
          EFFECT = solid 0 4 color=1,0,0
          EFFECT = solid 1 4 color=0,1,0
          EFFECT - solid 0 4 color=0,0,1
        """)
        .at(0)
        .expectPixel("it", 1, 1, 1, 0, 0, 1)
        .at(1)
        .expectPixel("it", 1, 1, 0, 1, 0, 1)
        .at(2)
        .expectPixel("it", 1, 1, 1, 1, 1, 1)
        .at(3)
        .expectPixel("it", 1, 1, 0.5, 0.5, 0.5, 1)
        .at(4)
        .expectPixel("it", 1, 1, 0, 0, 0, 1)
        .verify();
  }

  @Test
  void beatsCountOnFromTheSequencesBeatAndItsEndCuts() throws IOException {
    List<Clip> clips =
        graphs
            .compile(
                json(
                    SLOWING,
                    "",
                    """
            SEQUENCE 1 7 "verse" [5b]
              EFFECT - FlashEffect 1b 3b
              EFFECT + blur .5 60
              EFFECT blur 2 1. 9
            """))
            .clips();

    assertThat(clips).extracting(Clip::effect).containsExactly("FlashEffect", "blur", "blur");
    assertThat(clips).extracting(Clip::start).containsExactly(1.5, 1.5, 3.0);
    assertThat(clips).extracting(Clip::end).containsExactly(3.0, 5.0, 2.0);
    assertThat(clips).extracting(Clip::priority).containsExactly(-1, 0, 9);
    assertThat(clips).extracting(Clip::isValid).containsExactly(true, true, false);
    assertThat(clips.get(0).sequence()).isEqualTo(new Clip.Sequence("it", 0, "verse", 1, 5, 7));
  }

  @Test
  void inlineNodesSeeTheClipsTimeAndNamedOnesTheDemos() throws IOException {
    tester(
            SLOWING + "'now': {'type': 'value', 'in': '= t / 10'},",
            """
        SEQUENCE 3b 0
          EFFECT + solid 0 9 color==t/10,=beat/10,@now
        """)
        .at(3)
        .expectPixel("it", 0, 0, 0.15, 0.2, 0.3)
        .verify();
  }

  @Test
  void aTimelineInAClipCountsFromThatClip() {
    String inner =
        "{'type': 'timeline', 'sequences': [{'start': 1, 'clips': [{'effect': {'type': 'solid', 'color': ['= t', 1, 0]}, 'end': 9}]}]}";
    graphs
        .tester(
            4,
            4,
            "{'type': 'timeline', 'sequences': [{'clips': [{'effect': "
                + inner
                + ", 'start': 2, 'end': 4}]}]}")
        .at(2.9)
        .expectPixel("it", 0, 0, 0, 0, 0)
        .at(3.25)
        .expectPixel("it", 0, 0, 0.25, 1, 0)
        .at(4)
        .expectPixel("it", 0, 0, 0, 0, 0)
        .verify();
  }

  @Test
  void aFadeFollowsItsClipAndEffectsInheritTheIntensity() throws IOException {
    String seq =
        "SEQUENCE 0 0\nEFFECT + solid 0 1\nEFFECT + solid 1 5 intensity=1\nEFFECT + fade 1 5 intensity=1";
    GraphTester.of(json("", ", 'intensity': '= t'", seq), graphs.folder())
        .at(0.5)
        .expectPixel("it", 0, 0, 0.5, 0.5, 0.5)
        .at(2)
        .expectPixel("it", 0, 0, 0.75, 0.75, 0.75)
        .verify();
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 144})
  void aFlashStartsWithItsClipAndDecaysAlikeAtAnyFrameRate(int fps) throws IOException {
    double level = 0.8 * Math.pow(0.97, 30);
    tester("", "SEQUENCE 1.25 0\nEFFECT + flash 0 3 decay=0.97")
        .fps(fps)
        .at(1.25)
        .expectPixel("it", 0, 0, 0.8, 0.8, 0.8)
        .at(1.75)
        .expectPixel("it", 0, 0, level, level, level)
        .verify();
  }

  @Test
  void aClipHearsOnlyTheTriggersWithinIt() throws IOException {
    String counted = "color=[{\"type\":\"probe\",\"trigger\":\"@beat.trigger\"},0,0]";
    String counter = "it/sequences/0/clips/0/effect/color/0";
    GraphTester tester =
        tester("'beat': {'type': 'beat'},", "SEQUENCE 4b 0\nEFFECT + solid 0 1.5 " + counted)
            .withType("probe", () -> new Probe(new AtomicInteger()));

    assertThat(tester.value(counter, "6.5b")).isEqualTo(3);
    tester.verifyLaws("4s", counter, "it");
  }

  /** Counts its triggers, and how often it runs. */
  private static final class Probe extends Node implements Stateful {
    private final TriggerIn trigger = trigger("trigger");
    private final NumberOut out = numberOut("out");
    private final AtomicInteger runs;

    Probe(AtomicInteger runs) {
      this.runs = runs;
    }

    @Override
    public void start() {
      out.set((double) trigger.fired());
    }

    @Override
    public void tick(double seconds) {
      out.set(out.get() + (double) trigger.fired());
    }

    @Override
    public void update() {
      runs.incrementAndGet();
    }
  }

  @Test
  void theWorkDoesNotGrowWithClipsThatAreNotActive() throws IOException {
    String clip = "EFFECT + solid 0 2 intensity={\"type\": \"probe\"}\n";
    int alone = runsInTheFirstSecond("SEQUENCE 0 0\n" + clip);

    assertThat(alone).isGreaterThanOrEqualTo(Stateful.TICKS_PER_SECOND);
    assertThat(runsInTheFirstSecond("SEQUENCE 0 0\n" + clip + "SEQUENCE 5 0\n" + clip.repeat(300)))
        .isEqualTo(alone);
  }

  private int runsInTheFirstSecond(String seq) throws IOException {
    AtomicInteger runs = new AtomicInteger();
    NodeTypes types = NodeTypes.installed().with(NodeType.of("probe", () -> new Probe(runs), ""));
    Graph graph = GraphFile.parse(json("", "", seq), "test.json", graphs.folder());
    Engine engine = Engine.of(Program.compile(graph, types)).video().open();
    IntStream.range(0, 61).forEach(frame -> engine.seek(frame / 60.0));
    return runs.get();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      EFFECT + HeptagonEfect 0 1    | t.seq:2:10: unknown effect "HeptagonEfect"; did you mean "HeptagonEffect"?
      EFFECT + lfo 0 1              | t.seq:2:10: "lfo" is not an effect
      EFFECT + blur 0 1 strenght=2  | t.seq:2:19: it/sequences/0/clips/0/effect: unknown input "strenght"; did you mean "strength"?
      EFFECT + blur 0 1 strength=1,5 | has a decimal comma; write 1.5
      EFFECT + blur 0 1 strength=-1 | t.seq:2:28: warning:
      EFFECT + blur 2 1             | t.seq:2:1: warning: blur ends before its start
      EFFECT + blur 0 1e9           | t.seq:2:1: blur is past the limit of 24 hours
      EFFECT + timeline 0 1 file=t.seq | past the depth limit of 32
      """)
  void aMistakeIsNamedWhereItIs(String line, String message) throws IOException {
    assertThat(tester("", "SEQUENCE 0 0\n" + line).problems())
        .singleElement()
        .asString()
        .contains(message);
  }
}
