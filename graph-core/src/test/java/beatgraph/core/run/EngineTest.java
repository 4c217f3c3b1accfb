package beatgraph.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.Problem;
import beatgraph.core.node.Block;
import beatgraph.core.node.Stateful;
import beatgraph.core.testing.TestNodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EngineTest {
  private final TestNodes nodes = new TestNodes();
  private final List<Problem> problems = new ArrayList<>();

  private Engine open(Graph graph, String port) {
    return Engine.of(nodes.compile(graph)).watch(port).onProblem(problems::add).open();
  }

  private static void play(Engine engine, int frames) {
    for (int frame = 0; frame < frames; frame++) {
      engine.seek(frame / 10.0);
    }
  }

  @Test
  void runsOnlyWhatChangedAndEachNodeOnce() {
    Graph graph =
        Graph.empty()
            .withNode("join", "add", Map.of("a", "@left", "b", "@right"))
            .withNode("left", "add", Map.of("a", "@top", "b", "@still"))
            .withNode("right", "add", Map.of("a", "@top", "b", "@stepped"))
            .withNode("top", "add", Map.of("a", "= t"))
            .withNode("still", "add", Map.of("a", 1))
            .withNode("stepped", "add", Map.of("a", "= floor(t)"))
            .withNode("unread", "add", Map.of("a", "= t"));
    Engine engine = open(graph, "join");
    play(engine, 30);
    assertThat(nodes.runs)
        .isEqualTo(
            Map.of("join", 30, "left", 30, "right", 30, "top", 30, "still", 1, "stepped", 3));
    assertThat(engine.read("join").get(0)).isCloseTo(2 * 2.9 + 1 + 2, within(1e-12));
  }

  @Test
  void aRowThatIsNotDemandedRests() {
    Graph graph =
        Graph.empty()
            .withNode(
                "pick", "pick", Map.of("index", "= t >= 1", "rows", List.of("@first", "@second")))
            .withNode("first", "add", Map.of("a", "= t"))
            .withNode("second", "add", Map.of("a", "@deep"))
            .withNode("deep", "add", Map.of("a", "= 100 + t"));
    Engine engine = open(graph, "pick");
    play(engine, 11);
    assertThat(engine.read("pick").get(0)).isEqualTo(101);
    assertThat(nodes.runs).containsEntry("second", 1).containsEntry("deep", 1);
    nodes.runs.clear();
    engine.seek(2);
    assertThat(nodes.runs).isEqualTo(Map.of("second", 1, "deep", 1));
  }

  @Test
  void aSeekBackStartsFromACheckpoint() {
    Engine engine = open(Graph.empty().withNode("x", "integral", Map.of("in", 2)), "x");
    engine.seek(1000);
    double played = engine.read("x").get(0);
    engine.seek(1);
    nodes.runs.clear();
    engine.seek(1000);
    assertThat(engine.read("x").get(0)).isEqualTo(played).isCloseTo(2000, within(1e-6));
    assertThat(nodes.runs.get("ticks")).isLessThan(10 * Stateful.TICKS_PER_SECOND);
  }

  @Test
  void aControlNodeHearsOnlyTheBlocksBeforeNow() {
    Graph graph =
        Graph.empty().withNode("c", "count", Map.of()).withNode("p", "peak", Map.of("in", "@c"));
    Engine engine = open(graph, "p");
    for (double time : new double[] {1, 30.0005, 0.5, 0}) {
      engine.seek(time);
      long blocks = Math.round(time * 48_000) / 64;
      assertThat(engine.read("p").get(0)).isEqualTo(Math.max(0, 64 * blocks - 1));
    }
  }

  @Test
  void aNanBecomesZeroAndIsNamedOnce() {
    Engine engine =
        open(Graph.empty().withNode("x", "integral", Map.of("in", "= t < 1 ? sqrt(-1) : 1")), "x");
    engine.seek(2);
    assertThat(engine.read("x").get(0)).isCloseTo(1, within(0.002));
    assertThat(problems).singleElement().asString().contains("warning: x.in gave a NaN");
  }

  @Test
  void aNodeThatThrowsIsNamedAndTheRestGoesOn() {
    Graph graph =
        Graph.empty()
            .withNode("sum", "add", Map.of("a", "@bad", "b", "= t"))
            .withNode("bad", "add", Map.of("b", "= t < 1 ? 5 : 13"));
    Engine engine = open(graph, "sum");
    play(engine, 21);
    assertThat(engine.read("sum").get(0)).isEqualTo(7);
    assertThat(problems).singleElement().asString().contains("bad failed", "unlucky");
  }

  @Test
  void aChainOfAHundredThousandNodesRuns() {
    Map<String, Object> chain = new LinkedHashMap<>();
    for (int i = 100_000; i > 0; i--) {
      chain.put("n" + i, Map.of("type", "add", "a", i == 1 ? "= t" : "@n" + (i - 1), "b", 1));
    }
    Engine engine = open(Graph.empty().with("nodes", chain), "n100000");
    engine.seek(0.5);
    assertThat(engine.read("n100000").get(0)).isEqualTo(100_000.5);
  }

  @Test
  void aStreamHoldsExactlyTheSamplesOfItsRange() {
    Graph graph =
        Graph.empty()
            .withNode("c", "count", Map.of())
            .with("audio", "@c")
            .with("sampleRate", 44_100);
    Engine engine = Engine.of(nodes.compile(graph)).audio().open();
    engine.seek(0.1);
    SoundStream stream = engine.stream(1.1);
    float[] block = new float[2 * Block.FRAMES];
    int next = 4410;
    for (int frames = stream.read(block); frames > 0; frames = stream.read(block)) {
      for (int i = 0; i < frames; i++) {
        assertThat(block[2 * i]).isEqualTo(next++);
      }
    }
    assertThat(next).isEqualTo(4410 + 44_100);
  }
}
