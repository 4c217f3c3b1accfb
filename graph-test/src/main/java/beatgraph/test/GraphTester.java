package beatgraph.test;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.node.Node;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.run.Program;
import beatgraph.core.text.Pitch;
import beatgraph.files.GraphFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Tests a graph as a timeline, in virtual time.
 *
 * <pre>{@code
 * GraphTester.of("""
 *     {"nodes": {"tempo": {"type": "tempo", "changes": [[8, 90]]}, "beat": {"type": "beat"}}}""")
 *     .at("4s").expect("beat.beats", 8)
 *     .at("6s").expect("beat.beats", 11)
 *     .verify();
 * }</pre>
 *
 * <p>{@link #verify} plays every frame up to the last expectation. {@link #value}, {@link #record},
 * {@link #notes} and {@link #picture} go straight to a moment and return what is there. A time is
 * written as in a graph, and a port as {@code id} or {@code id.port}. A failure is an {@link
 * AssertionError}, and so is a node that throws; errors in the graph are a {@link GraphException}.
 */
public final class GraphTester {
  private static final double NUMBER_TOLERANCE = 1e-9;
  private static final double PIXEL_TOLERANCE = 1.0 / 255;

  private final List<Expectation> expectations = new ArrayList<>();
  private Graph graph;
  private NodeTypes types = NodeTypes.installed();
  private Time time = Time.ZERO;

  private GraphTester(Graph graph) {
    this.graph = graph;
  }

  /** Tests a graph written in JSON, whose paths are relative to the working directory. */
  public static GraphTester of(String json) {
    return of(json, Path.of(""));
  }

  /** Tests a graph written in JSON, whose paths are relative to the folder. */
  public static GraphTester of(String json, Path folder) {
    return of(GraphFile.parse(json, "graph.json", folder));
  }

  /** Tests a graph file, or a folder that holds {@code demo.json}. */
  public static GraphTester of(Path file) {
    return of(GraphFormat.load(file));
  }

  /** Tests a graph. */
  public static GraphTester of(Graph graph) {
    return new GraphTester(graph);
  }

  /** Lets the graph use a node class that is in no catalogue. */
  public GraphTester withType(String name, Supplier<? extends Node> factory) {
    types = types.with(NodeType.of(name, factory, ""));
    return this;
  }

  /** Gives an input another value, from the start: see {@link Graph#withInput}. */
  public GraphTester withInput(String port, Object value) {
    graph = graph.withInput(port, value);
    return this;
  }

  /** Plays at this frame rate in place of the graph's. */
  public GraphTester fps(double rate) {
    graph = graph.with("fps", rate);
    return this;
  }

  /** Sets the time of the expectations that follow. It need not be on a frame. */
  public GraphTester at(String when) {
    time = Time.parse(when);
    return this;
  }

  /** Sets the time, in seconds, of the expectations that follow. */
  public GraphTester at(double seconds) {
    time = Time.seconds(seconds);
    return this;
  }

  /**
   * Expects a number, the components of a vector or colour, or how many triggers or notes have
   * started so far, to within 1e-9.
   */
  public GraphTester expect(String port, double... values) {
    return add(new Expectation.ExpectedNumbers(time, port, values.clone(), NUMBER_TOLERANCE));
  }

  /** Expects a note of this pitch, such as {@code "C4"}, to start now, to the nearest sample. */
  public GraphTester expectNote(String port, String pitch) {
    return add(new Expectation.ExpectedNote(time, port, Pitch.parse(pitch), 0));
  }

  /**
   * Expects a sine of this frequency and amplitude in the tenth of a second from now, within 0.01.
   */
  public GraphTester expectTone(String port, double hertz, double amplitude) {
    return add(new Expectation.ExpectedTone(time, port, hertz, amplitude, 0.01));
  }

  /**
   * Expects a pixel's red, green, blue and, if given, alpha, within 1/255. Rows count from the top.
   */
  public GraphTester expectPixel(String port, int x, int y, double... color) {
    return add(new Expectation.ExpectedPixel(time, port, x, y, color.clone(), PIXEL_TOLERANCE));
  }

  /** Sets the tolerance of the last expectation. For a note, it is in seconds. */
  public GraphTester within(double tolerance) {
    if (expectations.isEmpty()) {
      throw new IllegalStateException("within() follows an expectation");
    }
    return add(expectations.remove(expectations.size() - 1).within(tolerance));
  }

  /** Plays the graph and checks each expectation as its time comes. */
  public void verify() {
    if (expectations.isEmpty()) {
      throw new IllegalStateException("nothing is expected, so nothing could fail");
    }
    new VirtualPlayback(harness(), expectations).run();
  }

  /**
   * Holds the graph's ports to the laws over this length: the same values and sound at 24, 60 and
   * 144 frames a second and after seeks back and forth, and no allocation in the steady state.
   */
  public void verifyLaws(String length, String... ports) {
    GraphHarness harness = harness();
    new LawChecker(harness, harness.seconds(length), List.of(ports)).verify();
  }

  /** Returns a port's number at a time. */
  public double value(String port, String when) {
    GraphHarness harness = harness();
    return harness.read(port, harness.seconds(when)).get(0);
  }

  /** Returns an audio port's sound, not clipped, from one time up to but excluding another. */
  public Recording record(String port, String from, String until) {
    GraphHarness harness = harness();
    return harness.record(port, harness.seconds(from), harness.seconds(until));
  }

  /** Returns the notes that a port starts before this time, in order. */
  public List<PlayedNote> notes(String port, String until) {
    GraphHarness harness = harness();
    return harness.notes(port, harness.seconds(until));
  }

  /** Returns an image port's picture at a time, in the graph's resolution. */
  public Pixels picture(String port, String when) {
    GraphHarness harness = harness();
    return harness.draw(harness.read(port, harness.seconds(when)));
  }

  /** Returns every problem that {@code beatgraph check} would find. */
  public List<Problem> problems() {
    return Program.check(graph, types);
  }

  private GraphTester add(Expectation expectation) {
    expectations.add(expectation);
    return this;
  }

  private GraphHarness harness() {
    return new GraphHarness(graph, types);
  }
}
