package beatgraph.core.internal.compile;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.internal.wiring.Moment;
import beatgraph.core.internal.wiring.Outlet;
import beatgraph.core.internal.wiring.Panel;
import beatgraph.core.internal.wiring.Socket;
import beatgraph.core.internal.wiring.TempoMap;
import beatgraph.core.node.BeatGrid;
import beatgraph.core.node.Kind;
import beatgraph.core.node.Node;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.Picture;
import beatgraph.core.node.Sound;
import beatgraph.core.node.TempoSource;
import beatgraph.core.text.Words;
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
  public interface TempoMaps {
    Supplier<TempoMap> of(Compilation compiled, BeatGrid grid, Source.Wire scale, Socket limits);
  }

  public final Header header;
  public final Instances instances;
  public final FileCache files;

  /** The vertices that are nodes, each after all that it reads. */
  public final List<Vertex> order = new ArrayList<>();

  /** Each picture node's picture, with nothing wired to it: enough to compile its shaders. */
  public final List<Picture> pictures = new ArrayList<>();

  /** Every timeline's clips, in file order. */
  public final List<Cut> cuts;

  public final Watches watches;
  public final Source.@Nullable Wire audio;
  public final Source.@Nullable Wire video;
  public Supplier<TempoMap> tempo = () -> TempoMap.Steady.DEFAULT;
  public double duration = Double.POSITIVE_INFINITY;

  private final Problems problems = new Problems();
  private @Nullable Vertex tempoVertex;

  private Compilation(Graph graph, NodeTypes types, FileCache files, TempoMaps tempoMaps) {
    this.files = files;
    header = new Header(graph, files, problems);
    instances = new Instances(header, files);
    Expander expander = new Expander(types, problems, files);
    Map<String, Vertex> outputs = expander.expand(header);
    Sorter.sort(expander.vertices, problems).forEach(this::bind);
    audio = output(outputs.get("audio"), Kind.AUDIO);
    video = output(outputs.get("video"), Kind.IMAGE);
    watches = new Watches(expander.vertices);
    if (tempoVertex != null) {
      readTempo(tempoVertex, tempoMaps);
    }
    Moment start = new Moment(tempo.get(), header.sampleRate);
    cuts = expander.timelines.cuts;
    cuts.forEach(cut -> cut.place(start.tempo, problems));
    order.stream().filter(vertex -> vertex.role == Vertex.Role.NODE).forEach(v -> check(v, start));
    readDuration(start.tempo);
    files.forgetEarlier();
    instances.assets.complete();
  }

  /**
   * Compiles a graph. The result can be run only if its {@link #problems} hold no error.
   *
   * @throws GraphException if the compilation had to be abandoned
   */
  public static Compilation of(Graph graph, NodeTypes types, FileCache files, TempoMaps maps) {
    try {
      return new Compilation(graph, types, files, maps);
    } catch (Problems.Abandoned abandoned) {
      throw new GraphException(abandoned.problems);
    }
  }

  public List<Problem> problems() {
    return problems.sorted();
  }

  private void bind(Vertex vertex) {
    if (vertex.type == null) {
      Term given = vertex.upstream != null && vertex.given != null ? vertex.upstream : vertex.given;
      vertex.meaning = given == null ? null : given.resolved();
      return;
    }
    Node node = guarded(vertex, () -> new Binder(vertex, problems).bind(instances));
    if (node == null) {
      return;
    }
    Panel panel = Panel.of(node);
    vertex.isSound = node instanceof Sound;
    vertex.readsBeats |= panel.readsBeats || hasDefaultInBeats(vertex, panel);
    vertex.arguments = List.of();
    append(vertex);
    for (int output = 0; output < panel.outputs.size(); output++) {
      if (panel.outputs.get(output).kind == Kind.NOTES) {
        vertex.counters = new HashMap<>(vertex.counters);
        vertex.counters.put(output, append(NoteCounter.of(vertex, output)));
      }
    }
    if (node instanceof TempoSource && tempoVertex == null) {
      tempoVertex = vertex;
    } else if (node instanceof TempoSource && tempoVertex != null) {
      problems.error(
          vertex.position,
          "a graph has one tempo at most, and " + Words.quote(tempoVertex.id) + " is one");
    }
  }

  private static boolean hasDefaultInBeats(Vertex vertex, Panel panel) {
    return IntStream.range(0, panel.inputs.size())
        .filter(i -> panel.inputs.get(i).timeUnit != Time.Unit.SECONDS)
        .anyMatch(i -> vertex.bindings.stream().noneMatch(binding -> binding.socket() == i));
  }

  private Vertex append(Vertex vertex) {
    vertex.order = order.size();
    order.add(vertex);
    return vertex;
  }

  private Source.@Nullable Wire output(@Nullable Vertex port, Kind kind) {
    if (port == null || port.meaning == null) {
      return null;
    }
    Socket socket = new Panel().input("", kind, 0);
    Binding binding = new Binder(port, problems).bind(socket, 0, port.meaning, port.id, false);
    return binding == null ? null : (Source.Wire) binding.parts().get(0);
  }

  private void readTempo(Vertex vertex, TempoMaps maps) {
    int errors = problems.errors();
    if (!(check(vertex, Moment.UNPLANNED) instanceof TempoSource source)
        || problems.errors() > errors) {
      return;
    }
    BeatGrid grid = source.grid();
    Socket scale = Socket.of(source.scale());
    Source.Wire wire = wireInto(vertex, scale);
    TempoMap steady = new TempoMap.Steady(grid, wire == null ? scale.number() : 1);
    tempo = () -> steady;
    if (wire == null) {
      return;
    }
    List<Vertex> feeding = upstreamOf(List.of(wire.vertex()), way -> true);
    for (Vertex feeder : feeding) {
      if (feeder.readsBeats || feeder.isSound) {
        String why = feeder.isSound ? " is sound" : " follows the beat";
        problems.error(
            requireNonNull(scale.position),
            vertex.id
                + "."
                + scale.name
                + " may depend on time alone, but "
                + Words.quote(feeder.id)
                + why);
        return;
      }
    }
    feeding.forEach(feeder -> check(feeder, Moment.UNPLANNED));
    if (feeding.stream().noneMatch(feeder -> feeder.hasBadInput)) {
      tempo = maps.of(this, grid, wire, scale);
    }
  }

  private static Source.@Nullable Wire wireInto(Vertex vertex, Socket socket) {
    int index = socket.panel.inputs.indexOf(socket);
    for (Binding binding : vertex.bindings) {
      if (binding.socket() == index && binding.parts().get(0) instanceof Source.Wire wire) {
        return wire;
      }
    }
    return null;
  }

  /** Returns the roots and all that feeds them along the ways allowed, in order. */
  public List<Vertex> upstreamOf(Collection<Vertex> roots, Predicate<Source.Way> isFollowed) {
    BitSet reached = new BitSet();
    roots.forEach(root -> reached.set(root.order));
    for (int i = reached.length() - 1; i >= 0; i = reached.previousSetBit(i - 1)) {
      order
          .get(i)
          .forEachWire(
              wire -> {
                if (isFollowed.test(wire.way())) {
                  reached.set(wire.vertex().order);
                }
              });
    }
    return reached.stream().mapToObj(order::get).toList();
  }

  /** Prepares a node for the sake of its problems. */
  private @Nullable Node check(Vertex vertex, Moment start) {
    if (vertex.hasBadInput) {
      return null;
    }
    int errors = problems.errors();
    Node node =
        guarded(vertex, () -> withOutputs(vertex, instances.checked(vertex, start, problems::add)));
    vertex.hasBadInput |= problems.errors() > errors;
    return node;
  }

  private Node withOutputs(Vertex vertex, Node node) {
    for (Outlet outlet : Panel.of(node).outputs) {
      if (outlet.kind.isPart()) {
        vertex.standIn.object = outlet.cells[0].object;
      } else if (outlet.kind == Kind.IMAGE) {
        node.update();
        if (outlet.cells[0].object instanceof Picture picture) {
          pictures.add(picture);
        }
      }
    }
    return node;
  }

  /** Turns a failure in a node's own code into a problem that names the node. */
  private @Nullable Node guarded(Vertex vertex, Supplier<Node> work) {
    try {
      return work.get();
    } catch (Problems.Abandoned abandoned) {
      throw abandoned;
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
