package beatgraph.core.internal.compile;

import static java.util.Objects.requireNonNull;

import beatgraph.core.asset.Asset;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Problem;
import beatgraph.core.graph.Time;
import beatgraph.core.internal.wiring.Cell;
import beatgraph.core.internal.wiring.Moment;
import beatgraph.core.internal.wiring.Panel;
import beatgraph.core.internal.wiring.Socket;
import beatgraph.core.internal.wiring.Span;
import beatgraph.core.live.LiveInput;
import beatgraph.core.math.Hash;
import beatgraph.core.node.FileIn;
import beatgraph.core.node.Input;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberIn;
import beatgraph.core.node.Ports;
import beatgraph.core.node.Setup;
import beatgraph.core.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Makes nodes from vertices: for the compiler to check, and for the plans to run. */
public final class Instances {
  /** Finds the cell at the far end of a wire. */
  public interface Cells {
    Cell of(Source.Wire wire);
  }

  private static final Cells UNWIRED = wire -> wire.vertex().standIn;
  private static final Span ALWAYS = new Span();

  static {
    ALWAYS.end = Double.POSITIVE_INFINITY;
  }

  public final LiveInput live = new LiveInput();
  public final AssetSchedule assets = new AssetSchedule();

  private final Header header;
  private final FileCache files;

  Instances(Header header, FileCache files) {
    this.header = header;
    this.files = files;
  }

  /**
   * Returns a prepared node for a plan. Its problems were reported when it was compiled.
   *
   * @param panels receives the panel of the node and of each of its rows
   */
  public Node create(Vertex vertex, Moment moment, Cells cells, Consumer<Panel> panels) {
    return create(vertex, new Plug(momentOf(vertex, moment), cells, panels), problem -> {});
  }

  /** Returns a prepared node whose wires lead nowhere. */
  Node checked(Vertex vertex, Moment moment, Consumer<Problem> problems) {
    return create(vertex, new Plug(momentOf(vertex, moment), UNWIRED, panel -> {}), problems);
  }

  /** Returns a node that has its settings, and has declared the inputs that follow from them. */
  public Node declared(Vertex vertex, Consumer<Problem> problems) {
    Plug plug = new Plug(Moment.UNPLANNED, UNWIRED, panel -> {});
    return declared(vertex, plug, new NodeSetup(vertex, problems));
  }

  /** Sound is rendered on the demo's clock wherever it is written. */
  private static Moment momentOf(Vertex vertex, Moment demo) {
    return demo.within(vertex.clip == null || vertex.isSound ? null : vertex.clip.span());
  }

  private Node declared(Vertex vertex, Plug plug, Setup setup) {
    Node node = vertex.type().create();
    Panel panel = plug.attach(node);
    for (Binding binding : vertex.bindings) {
      if (binding.socket() < panel.inputs.size() && panel.inputs.get(binding.socket()).isSetting) {
        plug.into(panel, binding);
      }
    }
    node.declare(setup);
    return node;
  }

  private Node create(Vertex vertex, Plug plug, Consumer<Problem> problems) {
    Setup setup = new NodeSetup(vertex, problems);
    Node node = declared(vertex, plug, setup);
    Panel panel = Panel.of(node);
    for (Binding binding : vertex.bindings) {
      if (panel.inputs.get(binding.socket()).position == null) {
        plug.into(panel, binding);
      }
    }
    panel.clips = vertex.clips;
    node.prepare(setup);
    return node;
  }

  private record Plug(Moment moment, Cells cells, Consumer<Panel> panels) {
    Panel attach(Ports ports) {
      Panel panel = Panel.of(ports);
      panel.moment = moment;
      panels.accept(panel);
      return panel;
    }

    void into(Panel panel, Binding binding) {
      Socket socket = panel.inputs.get(binding.socket());
      socket.position = binding.position();
      socket.timeUnit = binding.unit();
      panel.readsClock |= binding.unit() != Time.Unit.SECONDS;
      binding.forEachWire(wire -> socket.isWired = true);
      binding.forEachWire(wire -> socket.hasImage = wire.way() == Source.Way.PICTURE);
      if (!binding.parts().isEmpty()) {
        Cell[] sources = new Cell[binding.parts().size()];
        Arrays.setAll(sources, i -> cellOf(binding.parts().get(i), cells));
        socket.plug(sources);
      }
      for (List<Binding> row : binding.rows()) {
        Panel rowPanel = attach(requireNonNull(socket.rowAdder).get());
        row.forEach(column -> into(rowPanel, column));
        panel.readsClock |= rowPanel.readsClock;
      }
    }
  }

  public static Cell cellOf(Source source, Cells cells) {
    if (source instanceof Source.Wire wire) {
      return cells.of(wire);
    }
    Source.Constant constant = (Source.Constant) source;
    Cell cell = new Cell(constant.number());
    cell.object = constant.object();
    return cell;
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
      return Objects.requireNonNullElse(Socket.of(input).position, vertex.position);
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
      Span clip = vertex.clip == null || vertex.isSound ? ALWAYS : vertex.clip.span();
      assets.add(asset, new AssetSchedule.Use(clip, unreadable(file)));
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
      return failure -> Problem.error(position, what + ": " + Words.cause(failure));
    }
  }
}
