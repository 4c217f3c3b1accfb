package beatgraph.core.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.node.Node;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.run.Engine;
import beatgraph.core.run.Program;
import beatgraph.core.text.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * A graph of {@link TestNodes}, written as JSON with single quotes. It stands in for {@code
 * GraphTester}, which the core's tests cannot depend on. An expectation is checked at once.
 */
public final class TestGraph {
  private final TestNodes nodes = new TestNodes();
  private NodeTypes types = nodes.types;
  private Graph graph;
  private Time time = Time.ZERO;

  private TestGraph(Graph graph) {
    this.graph = graph;
  }

  /** Returns a graph that has only these nodes. */
  public static TestGraph nodes(String nodes) {
    return of("{'nodes': {" + nodes + "}}");
  }

  public static TestGraph of(String text) {
    return of(text, Path.of(""));
  }

  public static TestGraph of(String text, Path folder) {
    return new TestGraph(TestGraphFormat.parse(TextFile.of("graph.json", json(text)), folder));
  }

  public static TestGraph of(Path file) {
    return new TestGraph(GraphFormat.load(file));
  }

  public static String json(String text) {
    return text.replace('\'', '"');
  }

  public TestGraph withType(String name, Supplier<? extends Node> factory) {
    types = types.with(NodeType.of(name, factory, ""));
    return this;
  }

  public TestGraph withInput(String port, Object value) {
    graph = graph.withInput(port, value);
    return this;
  }

  public TestGraph at(String when) {
    time = Time.parse(when);
    return this;
  }

  public TestGraph at(double seconds) {
    time = Time.seconds(seconds);
    return this;
  }

  public TestGraph expect(String port, double expected) {
    return expectNear(port, expected, 1e-9);
  }

  /** Plays every frame up to the time set, and checks the port's number there. */
  public TestGraph expectNear(String port, double expected, double tolerance) {
    Program program = compile();
    Engine engine = open(port);
    double end = program.seconds(time);
    assertThat(end).as("the second of %s", time).isFinite();
    for (int frame = 0; frame / program.fps() < end; frame++) {
      engine.seek(frame / program.fps());
    }
    engine.seek(end);
    assertThat(engine.read(port).get(0))
        .as("%s at %s", port, time)
        .isCloseTo(expected, within(tolerance));
    return this;
  }

  /** Goes straight to a time, and returns the port's number there. */
  public double value(String port, String when) {
    Engine engine = open(port);
    engine.seek(compile().seconds(Time.parse(when)));
    return engine.read(port).get(0);
  }

  /** Returns an engine that watches the port, and fails the test if a node throws. */
  public Engine open(String port) {
    return Engine.of(compile())
        .watch(port)
        .onProblem(problem -> assertThat(problem.isError()).as("%s", problem).isFalse())
        .open();
  }

  public Program compile() {
    return Program.compile(graph, types);
  }

  public List<Problem> problems() {
    return Program.check(graph, types);
  }

  /** Returns a count of {@link TestNodes#runs}, and starts it again from 0. */
  public int takeRuns(String id) {
    Integer runs = nodes.runs.remove(id);
    return runs == null ? 0 : runs;
  }
}
