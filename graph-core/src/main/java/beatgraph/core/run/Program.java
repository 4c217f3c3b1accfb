package beatgraph.core.run;

import beatgraph.core.asset.FileReference;
import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.compile.Compilation;
import beatgraph.core.internal.compile.FileCache;
import beatgraph.core.internal.plan.VariableTempoMap;
import beatgraph.core.internal.time.TempoMap;
import beatgraph.core.live.LiveInput;
import beatgraph.core.node.Kind;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.Painter;
import beatgraph.core.node.Picture;
import beatgraph.core.node.PortInfo;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A graph that has been checked and can run. It is immutable, and safe to share between threads.
 */
public final class Program {
  private static final int MOST_BARS = 10_000;

  final Compilation compiled;

  private final Graph graph;
  private final NodeTypes types;

  private Program(Graph graph, NodeTypes types, @Nullable FileCache earlier) {
    this.graph = graph;
    this.types = types;
    compiled = Compilation.of(graph, types, new FileCache(earlier), VariableTempoMap::maps);
  }

  /**
   * Compiles a graph with the node types on the class path.
   *
   * @throws GraphException with every problem, if any is an error
   */
  public static Program compile(Graph graph) {
    return compile(graph, NodeTypes.installed());
  }

  /**
   * Compiles a graph with these node types.
   *
   * @throws GraphException with every problem, if any is an error
   */
  public static Program compile(Graph graph, NodeTypes types) {
    return new Program(graph, types, null).withoutErrors();
  }

  /**
   * Compiles another graph with the same node types, reading only the files that have changed.
   *
   * @throws GraphException with every problem, if any is an error
   */
  public Program recompile(Graph edited) {
    Program next = new Program(edited, types, compiled.files).withoutErrors();
    next.live().follow(live());
    return next;
  }

  private Program withoutErrors() {
    if (warnings().stream().anyMatch(Problem::isError)) {
      throw new GraphException(warnings());
    }
    return this;
  }

  /** Returns every problem in a graph and the files that it names, with its shaders compiled. */
  public static List<Problem> check(Graph graph, NodeTypes types) {
    Set<Problem> problems = new LinkedHashSet<>();
    try {
      Program program = new Program(graph, types, null);
      problems.addAll(program.warnings());
      program.compiled.factory.assets.verify(problems::add);
      if (!program.pictures().isEmpty()) {
        try (Painter painter = Painter.open(1, 1)) {
          problems.addAll(painter.prepare(program.pictures()));
        }
      }
    } catch (GraphException failure) {
      problems.addAll(failure.problems());
    }
    return List.copyOf(problems);
  }

  /** Returns the graph that was compiled. */
  public Graph graph() {
    return graph;
  }

  /** Returns the node types that it was compiled with. */
  public NodeTypes types() {
    return types;
  }

  /** Returns the files that were read for it, apart from the graph's own. */
  public Set<Path> files() {
    return compiled.files.paths();
  }

  /** Returns what each file name, in the graph and the graphs within it, stands for. */
  public Map<Value, FileReference> references() {
    return Collections.unmodifiableMap(compiled.files.references);
  }

  /** Returns a node's inputs, those that its file declares too; none if it has no such node. */
  public List<PortInfo> inputsOf(String id) {
    return compiled.vertices.stream()
        .filter(vertex -> vertex.id.equals(id))
        .findFirst()
        .map(vertex -> PortInfo.inputsOf(compiled.factory.createDeclared(vertex, problem -> {})))
        .orElse(List.of());
  }

  /** Returns the problems that did not stop the compilation. */
  public List<Problem> warnings() {
    return compiled.problems();
  }

  /** Returns a picture of each picture node, for {@link Painter#prepare}. */
  public List<Picture> pictures() {
    List<Picture> pictures = new ArrayList<>(compiled.pictures);
    if (!compiled.clips.isEmpty() && warnings().stream().noneMatch(Problem::isError)) {
      pictures.add(new PicturesAfterCuts(this));
    }
    return Collections.unmodifiableList(pictures);
  }

  /** Returns the clips of every timeline, in file order. */
  public List<Clip> clips() {
    return compiled.clips.stream().map(Clip::of).toList();
  }

  /**
   * Returns what a port, {@code id} or {@code id.port}, carries.
   *
   * @throws IllegalArgumentException if there is no such port
   */
  public Kind kindOf(String port) {
    return compiled.portLookup.find(port).kind();
  }

  /** Returns where to send keys and MIDI as it plays, and which of them it uses. */
  public LiveInput live() {
    return compiled.factory.live;
  }

  /** Returns the title, or empty text. */
  public String title() {
    return compiled.header.title;
  }

  /** Returns the picture's width in pixels. */
  public int width() {
    return compiled.header.width;
  }

  /** Returns the picture's height in pixels. */
  public int height() {
    return compiled.header.height;
  }

  /** Returns the frames in a second. */
  public double fps() {
    return compiled.header.fps;
  }

  /** Returns the sample frames in a second. */
  public int sampleRate() {
    return compiled.header.sampleRate;
  }

  /** Returns whether the graph names an {@code audio} output. */
  public boolean hasAudio() {
    return compiled.audio != null;
  }

  /** Returns whether the graph names a {@code video} output. */
  public boolean hasVideo() {
    return compiled.video != null;
  }

  /** Returns the length in seconds; infinity if the graph gives none. */
  public double duration() {
    return compiled.duration;
  }

  /** Returns the playback time at which each bar starts, up to and including this time. */
  public List<Double> barStarts(double until) {
    TempoMap tempo = compiled.tempo.get();
    double bars = tempo.grid().beatsAt(tempo.musicAt(until)) / tempo.grid().beatsPerBar();
    return IntStream.rangeClosed(0, (int) Math.min(MOST_BARS, bars))
        .mapToObj(bar -> tempo.seconds(new Time(bar, Time.Unit.BARS)))
        .toList();
  }

  /** Returns a time in playback seconds; infinity for a beat that 24 hours do not reach. */
  public double seconds(Time time) {
    return compiled.tempo.get().seconds(time);
  }
}
