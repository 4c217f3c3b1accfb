package beatgraph.core.internal.compile;

import static beatgraph.core.internal.access.NodeInternals.bindingOf;
import static beatgraph.core.internal.access.NodeInternals.portsOf;
import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.NodePorts;
import beatgraph.core.internal.port.OutputBinding;
import beatgraph.core.internal.port.PortTrait;
import beatgraph.core.internal.port.PortType;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.internal.time.PlanClock;
import beatgraph.core.internal.time.TempoMap;
import beatgraph.core.node.BeatGrid;
import beatgraph.core.node.Node;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Sound;
import beatgraph.core.node.TempoSource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph, checked and ordered. Compiling goes on after an error, to find the others too. */
public final class Compilation {
  /** Makes the tempo map for a grid and a scale that moves. */
  public interface TempoMapFactory {
    Supplier<TempoMap> of(
        Compilation compiled, BeatGrid grid, ValueSource.WireSource scale, InputBinding limits);
  }

  public final GraphHeader header;
  public final NodeFactory factory;
  public final FileCache files;

  /** The vertices that are nodes, each after all that it reads. */
  public final List<Vertex> vertices = new ArrayList<>();

  /** Each picture node's picture, with nothing wired to it: enough to compile its shaders. */
  public final List<Picture> pictures = new ArrayList<>();

  /** Every timeline's clips, in file order. */
  public final List<TimelineClip> clips;

  public final PortLookup portLookup;
  public final ValueSource.@Nullable WireSource audio;
  public final ValueSource.@Nullable WireSource video;
  public Supplier<TempoMap> tempo = () -> TempoMap.SteadyTempoMap.DEFAULT;
  public double duration = Double.POSITIVE_INFINITY;

  private final ProblemCollector problems = new ProblemCollector();
  private @Nullable Vertex tempoVertex;

  private Compilation(Graph graph, NodeTypes types, FileCache files, TempoMapFactory tempoMaps) {
    this.files = files;
    header = new GraphHeader(graph, files, problems);
    factory = new NodeFactory(header, files);
    GraphExpander expander = new GraphExpander(types, problems, files);
    Map<String, Vertex> outputs = expander.expand(header);
    TopologicalSort.sort(expander.vertices, problems).forEach(this::connect);
    audio = output(outputs.get("audio"), PortTypes.AUDIO);
    video = output(outputs.get("video"), PortTypes.IMAGE);
    portLookup = new PortLookup(expander.vertices);
    if (tempoVertex != null) {
      readTempo(tempoVertex, tempoMaps);
    }
    PlanClock start = new PlanClock(tempo.get(), header.sampleRate);
    clips = expander.timelines.allClips;
    clips.forEach(clip -> clip.resolveTimes(start.tempo, problems));
    vertices.stream()
        .filter(vertex -> vertex.role == Vertex.VertexRole.NODE)
        .forEach(v -> check(v, start));
    readDuration(start.tempo);
    files.forgetEarlier();
    factory.assets.complete();
  }

  /**
   * Compiles a graph. The result can be run only if its {@link #problems} hold no error.
   *
   * @throws GraphException if the compilation had to be abandoned
   */
  public static Compilation of(
      Graph graph, NodeTypes types, FileCache files, TempoMapFactory maps) {
    try {
      return new Compilation(graph, types, files, maps);
    } catch (ProblemCollector.CompilationAborted aborted) {
      throw new GraphException(aborted.problems);
    }
  }

  public List<Problem> problems() {
    return problems.sorted();
  }

  private void connect(Vertex vertex) {
    if (vertex.type == null) {
      Term given =
          vertex.chainSource != null && vertex.argument != null
              ? vertex.chainSource
              : vertex.argument;
      vertex.resolvedArgument = given == null ? null : given.resolved();
      return;
    }
    Node node =
        reportingFailures(vertex, () -> new InputConnector(vertex, problems).connect(factory));
    if (node == null) {
      return;
    }
    NodePorts nodePorts = portsOf(node);
    vertex.isSound = node instanceof Sound;
    vertex.readsBeats |= nodePorts.readsBeats || hasDefaultInBeats(vertex, nodePorts);
    vertex.arguments = List.of();
    append(vertex);
    for (int output = 0; output < nodePorts.outputs.size(); output++) {
      if (nodePorts.outputs.get(output).type.is(PortTrait.READ_AS_COUNT)) {
        vertex.noteCounters = new HashMap<>(vertex.noteCounters);
        vertex.noteCounters.put(output, append(NoteCounter.of(vertex, output)));
      }
    }
    if (node instanceof TempoSource && tempoVertex == null) {
      tempoVertex = vertex;
    } else if (node instanceof TempoSource && tempoVertex != null) {
      problems.error(
          vertex.position,
          "a graph has one tempo at most, and " + Messages.quote(tempoVertex.id) + " is one");
    }
  }

  private static boolean hasDefaultInBeats(Vertex vertex, NodePorts nodePorts) {
    return IntStream.range(0, nodePorts.inputs.size())
        .filter(i -> nodePorts.inputs.get(i).timeUnit != Time.Unit.SECONDS)
        .anyMatch(
            i -> vertex.connections.stream().noneMatch(connection -> connection.input() == i));
  }

  private Vertex append(Vertex vertex) {
    vertex.order = vertices.size();
    vertices.add(vertex);
    return vertex;
  }

  private ValueSource.@Nullable WireSource output(@Nullable Vertex port, PortType type) {
    if (port == null || port.resolvedArgument == null) {
      return null;
    }
    InputBinding binding = new NodePorts().addInput("", type, 0);
    InputConnection connection =
        new InputConnector(port, problems)
            .connect(binding, 0, port.resolvedArgument, port.id, false);
    return connection == null ? null : (ValueSource.WireSource) connection.sources().get(0);
  }

  private void readTempo(Vertex vertex, TempoMapFactory maps) {
    int errors = problems.errors();
    if (!(check(vertex, PlanClock.UNPLANNED) instanceof TempoSource source)
        || problems.errors() > errors) {
      return;
    }
    BeatGrid grid = source.grid();
    InputBinding scale = bindingOf(source.scale());
    ValueSource.WireSource wire = wireInto(vertex, scale);
    TempoMap steady = new TempoMap.SteadyTempoMap(grid, wire == null ? scale.number() : 1);
    tempo = () -> steady;
    if (wire == null) {
      return;
    }
    List<Vertex> feeding = upstreamOf(List.of(wire.vertex()), route -> true);
    for (Vertex feeder : feeding) {
      if (feeder.readsBeats || feeder.isSound) {
        String why = feeder.isSound ? " is sound" : " follows the beat";
        problems.error(
            requireNonNull(scale.position),
            vertex.id
                + "."
                + scale.name
                + " may depend on time alone, but "
                + Messages.quote(feeder.id)
                + why);
        return;
      }
    }
    feeding.forEach(feeder -> check(feeder, PlanClock.UNPLANNED));
    if (feeding.stream().noneMatch(feeder -> feeder.hasBadInput)) {
      tempo = maps.of(this, grid, wire, scale);
    }
  }

  private static ValueSource.@Nullable WireSource wireInto(Vertex vertex, InputBinding binding) {
    int index = binding.owner.inputs.indexOf(binding);
    for (InputConnection connection : vertex.connections) {
      if (connection.input() == index
          && connection.sources().get(0) instanceof ValueSource.WireSource wire) {
        return wire;
      }
    }
    return null;
  }

  /** Returns the roots and all that feeds them along the routes allowed, in order. */
  public List<Vertex> upstreamOf(
      Collection<Vertex> roots, Predicate<ValueSource.Route> isFollowed) {
    BitSet reached = new BitSet();
    roots.forEach(root -> reached.set(root.order));
    for (int i = reached.length() - 1; i >= 0; i = reached.previousSetBit(i - 1)) {
      vertices
          .get(i)
          .forEachWire(
              wire -> {
                if (isFollowed.test(wire.route())) {
                  reached.set(wire.vertex().order);
                }
              });
    }
    return reached.stream().mapToObj(vertices::get).toList();
  }

  /** Prepares a node only to find its problems. */
  private @Nullable Node check(Vertex vertex, PlanClock start) {
    if (vertex.hasBadInput) {
      return null;
    }
    int errors = problems.errors();
    Node node =
        reportingFailures(
            vertex,
            () -> collectOutputs(vertex, factory.createForCheck(vertex, start, problems::add)));
    vertex.hasBadInput |= problems.errors() > errors;
    return node;
  }

  private Node collectOutputs(Vertex vertex, Node node) {
    for (OutputBinding binding : portsOf(node).outputs) {
      if (binding.type.is(PortTrait.SCENE_PART)) {
        vertex.placeholder.object = binding.values[0].object;
      } else if (binding.type == PortTypes.IMAGE) {
        node.update();
        if (binding.values[0].object instanceof Picture picture) {
          pictures.add(picture);
        }
      }
    }
    return node;
  }

  /** Turns a failure in a node's own code into a problem that names the node. */
  private @Nullable Node reportingFailures(Vertex vertex, Supplier<Node> work) {
    try {
      return work.get();
    } catch (ProblemCollector.CompilationAborted aborted) {
      throw aborted;
    } catch (GraphException bad) {
      problems.addAll(bad);
    } catch (RuntimeException failure) {
      problems.error(vertex.position, vertex.id + " failed: " + failure);
    }
    vertex.hasBadInput = true;
    return null;
  }

  private void readDuration(TempoMap map) {
    if (header.duration != null) {
      duration = map.seconds(header.duration);
      if (duration > Limits.SECONDS) {
        problems.error(header.durationPosition, "duration: past the limit of 24 hours");
      }
    }
  }
}
