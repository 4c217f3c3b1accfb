package beatgraph.core.internal.compile;

import static beatgraph.core.internal.access.NodeInternals.bindingOf;
import static beatgraph.core.internal.access.NodeInternals.portsOf;
import static java.util.Objects.requireNonNull;

import beatgraph.core.asset.Asset;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.NodePorts;
import beatgraph.core.internal.port.PortValue;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.internal.time.ClipSpan;
import beatgraph.core.internal.time.PlanClock;
import beatgraph.core.live.LiveInput;
import beatgraph.core.math.Hash;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.Input;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Makes nodes from vertices: for the compiler to check, and for the plans to run. */
public final class NodeFactory {
  /** Finds the value at the far end of a wire. */
  public interface WireValues {
    PortValue of(ValueSource.WireSource wire);
  }

  private static final WireValues UNWIRED = wire -> wire.vertex().placeholder;
  private static final ClipSpan ALWAYS = new ClipSpan();

  static {
    ALWAYS.end = Double.POSITIVE_INFINITY;
  }

  public final LiveInput live = new LiveInput();
  public final AssetSchedule assets = new AssetSchedule();

  private final GraphHeader header;
  private final FileCache files;

  NodeFactory(GraphHeader header, FileCache files) {
    this.header = header;
    this.files = files;
  }

  /**
   * Returns a prepared node for a plan. Its problems were reported when it was compiled.
   *
   * @param allPorts receives the ports of the node and of each of its rows
   */
  public Node create(
      Vertex vertex, PlanClock clock, WireValues wireValues, Consumer<NodePorts> allPorts) {
    return create(
        vertex, new PortConnector(clockOf(vertex, clock), wireValues, allPorts), problem -> {});
  }

  /** Returns a prepared node whose wires lead nowhere. */
  Node createForCheck(Vertex vertex, PlanClock clock, Consumer<Problem> problems) {
    return create(
        vertex, new PortConnector(clockOf(vertex, clock), UNWIRED, nodePorts -> {}), problems);
  }

  /** Returns a node that has its settings, and has declared the inputs that follow from them. */
  public Node createDeclared(Vertex vertex, Consumer<Problem> problems) {
    PortConnector connector = new PortConnector(PlanClock.UNPLANNED, UNWIRED, nodePorts -> {});
    return createDeclared(vertex, connector, new NodeSetup(vertex, problems));
  }

  /** Sound is rendered on the demo's clock wherever it is written. */
  private static PlanClock clockOf(Vertex vertex, PlanClock demo) {
    return demo.within(vertex.clip == null || vertex.isSound ? null : vertex.clip.span());
  }

  private Node createDeclared(Vertex vertex, PortConnector connector, Setup setup) {
    Node node = vertex.type().create();
    NodePorts nodePorts = connector.attach(portsOf(node));
    for (InputConnection connection : vertex.connections) {
      if (connection.input() < nodePorts.inputs.size()
          && nodePorts.inputs.get(connection.input()).isSetting) {
        connector.connect(nodePorts, connection);
      }
    }
    node.declare(setup);
    return node;
  }

  private Node create(Vertex vertex, PortConnector connector, Consumer<Problem> problems) {
    Setup setup = new NodeSetup(vertex, problems);
    Node node = createDeclared(vertex, connector, setup);
    NodePorts nodePorts = portsOf(node);
    for (InputConnection connection : vertex.connections) {
      if (nodePorts.inputs.get(connection.input()).position == null) {
        connector.connect(nodePorts, connection);
      }
    }
    nodePorts.clipSpans = vertex.clipSpans;
    node.prepare(setup);
    return node;
  }

  private record PortConnector(
      PlanClock clock, WireValues wireValues, Consumer<NodePorts> allPorts) {
    NodePorts attach(NodePorts nodePorts) {
      nodePorts.clock = clock;
      allPorts.accept(nodePorts);
      return nodePorts;
    }

    void connect(NodePorts nodePorts, InputConnection connection) {
      InputBinding binding = nodePorts.inputs.get(connection.input());
      binding.position = connection.position();
      binding.timeUnit = connection.unit();
      nodePorts.readsClock |= connection.unit() != Time.Unit.SECONDS;
      connection.forEachWire(wire -> binding.isWired = true);
      connection.forEachWire(wire -> binding.hasImage = wire.route() == ValueSource.Route.PICTURE);
      if (!connection.sources().isEmpty()) {
        PortValue[] sources = new PortValue[connection.sources().size()];
        Arrays.setAll(sources, i -> valueOf(connection.sources().get(i), wireValues));
        binding.connect(sources);
      }
      for (List<InputConnection> row : connection.rows()) {
        NodePorts rowPorts = attach(requireNonNull(binding.rowAdder).get());
        row.forEach(column -> connect(rowPorts, column));
        nodePorts.readsClock |= rowPorts.readsClock;
      }
    }
  }

  public static PortValue valueOf(ValueSource source, WireValues wireValues) {
    if (source instanceof ValueSource.WireSource wire) {
      return wireValues.of(wire);
    }
    ValueSource.ConstantSource constant = (ValueSource.ConstantSource) source;
    PortValue value = new PortValue(constant.number());
    value.object = constant.object();
    return value;
  }

  private final class NodeSetup implements Setup {
    private final Vertex vertex;
    private final Consumer<Problem> problems;

    NodeSetup(Vertex vertex, Consumer<Problem> problems) {
      this.vertex = vertex;
      this.problems = problems;
    }

    @Override
    public String id() {
      return vertex.id;
    }

    @Override
    public LiveInput live() {
      return live;
    }

    @Override
    public int sampleRate() {
      return header.sampleRate;
    }

    @Override
    public long seed() {
      long seed = header.seed;
      for (int i = 0; i < vertex.id.length(); i++) {
        seed = Hash.of(seed, vertex.id.charAt(i));
      }
      return seed;
    }

    @Override
    public long seed(NumberIn own) {
      return own.isSet() ? Hash.of(header.seed, Double.doubleToLongBits(own.get())) : seed();
    }

    @Override
    public Position position() {
      return vertex.position;
    }

    @Override
    public Position position(Input<?> input) {
      return Objects.requireNonNullElse(bindingOf(input).position, vertex.position);
    }

    @Override
    public void report(Problem problem) {
      problems.accept(problem);
    }

    @Override
    public <T> T read(Path file, Class<T> type, Loader<T> loader) throws IOException {
      return files.load(file.normalize(), type, loader);
    }

    @Override
    public <T> Optional<T> load(FileIn file, Class<T> type, Loader<T> loader) {
      Path path = file.path().orElse(null);
      if (file.texture().isPresent()) {
        error(file, "this is a procedural texture, which only an image shows");
      }
      try {
        return path == null ? Optional.empty() : Optional.of(files.load(path, type, loader));
      } catch (GraphException bad) {
        bad.problems().forEach(problems);
      } catch (IOException failure) {
        report(unreadable(file).apply(failure));
      }
      return Optional.empty();
    }

    @Override
    public void use(FileIn file, Asset<?> asset) {
      ClipSpan clip = vertex.clip == null || vertex.isSound ? ALWAYS : vertex.clip.span();
      assets.add(asset, new AssetSchedule.AssetUse(clip, unreadable(file)));
      try {
        if (clip == ALWAYS) {
          asset.decode();
        }
      } catch (IOException failure) {
        report(unreadable(file).apply(failure));
      }
    }

    private Function<IOException, Problem> unreadable(FileIn file) {
      Position position = position(file);
      String what = id() + "." + file.name() + ": cannot read " + file.path().orElse(null);
      return failure -> Problem.error(position, what + ": " + Messages.cause(failure));
    }
  }
}
