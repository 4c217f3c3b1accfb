package beatgraph.viewer.internal.diagram;

import beatgraph.core.asset.FileReference;
import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.text.WireSyntax;
import beatgraph.core.node.Kind;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.PortInfo;
import beatgraph.core.run.Program;
import beatgraph.files.internal.manual.NodeManual;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A graph's nodes and wires as they are written, with its sub-graphs'. It goes by the text and not
 * by the compiled program, so that a graph with errors can still be seen and repaired.
 */
public final class GraphOutline {
  static final String OUTPUT = "(output)";

  private static final int MOST_CARDS = 20_000;
  private static final List<Map<String, Object>> OUTPUT_INPUTS =
      List.of(
          Map.of("name", "video", "kind", Kind.IMAGE, "help", "What is seen."),
          Map.of("name", "audio", "kind", Kind.AUDIO, "help", "What is heard."));

  public final Map<String, NodeCard> cards = new LinkedHashMap<>();
  final List<NodeCard.CardWire> links = new ArrayList<>();

  private final Program program;
  private final Map<Path, Optional<Graph>> files = new HashMap<>();
  private final Map<NodeType, List<Map<String, Object>>> usualInputs = new HashMap<>();

  /** The ids of one file's nodes, and the id of the node that stands for that file. */
  private record FileScope(Graph graph, String owner, Set<String> ids, int depth) {
    String idOf(String name) {
      return owner.isEmpty() ? name : owner + "/" + name;
    }
  }

  public GraphOutline(Graph graph, Program program) {
    this.program = program;
    FileScope main = addNodes(graph, "", 0);
    List<Value.Field> outputs =
        graph.root().fields().stream()
            .filter(field -> field.name().matches("(?i)audio|video"))
            .toList();
    Value.Fields written = new Value.Fields(outputs, graph.root().position());
    NodeCard output =
        new NodeCard(
            OUTPUT,
            "output",
            "",
            List.of(),
            written.position(),
            written,
            OUTPUT_INPUTS,
            List.of(),
            false);
    cards.put(OUTPUT, output);
    for (Value.Field field : outputs) {
      String name = field.name().toLowerCase(Locale.ROOT);
      addWires(field.value(), name, List.of(field.name()), output, name, main);
    }
  }

  public static List<Value.Field> membersOf(Value.Fields object, String key) {
    return object.get(key).orElse(null) instanceof Value.Fields members
        ? members.fields()
        : List.of();
  }

  public static List<String> longer(List<String> path, String step) {
    return Stream.concat(path.stream(), Stream.of(step)).toList();
  }

  private FileScope addNodes(Graph graph, String owner, int depth) {
    List<Value.Field> nodes = membersOf(graph.root(), "nodes");
    FileScope scope =
        new FileScope(
            graph, owner, nodes.stream().map(Value.Field::name).collect(Collectors.toSet()), depth);
    for (Value.Field node : nodes) {
      if (node.value() instanceof Value.Fields written) {
        List<String> path = depth == 0 ? List.of("nodes", node.name()) : null;
        addNode(scope.idOf(node.name()), owner, path, node.position(), written, scope);
      }
    }
    return scope;
  }

  private void addNode(
      String id,
      String parent,
      @Nullable List<String> path,
      Position position,
      Value.Fields written,
      FileScope scope) {
    if (cards.size() >= MOST_CARDS || cards.containsKey(id)) {
      return;
    }
    String typeName =
        written.get("type").orElse(null) instanceof Value.Text text ? text.text().strip() : "";
    NodeType type = program.types().find(typeName).orElse(null);
    Graph inner =
        type != null && type.outputs().isEmpty() && scope.depth() < Limits.DEPTH
            ? subGraph(written, scope)
            : null;
    List<Map<String, Object>> inputs =
        new ArrayList<>(type == null ? List.of() : inputsOf(id, type));
    List<String> outputs =
        type == null ? List.of() : type.outputs().stream().map(PortInfo::name).toList();
    if (inner != null) {
      membersOf(inner.root(), "inputs").forEach(input -> inputs.add(declared(input)));
      outputs = resultsOf(inner).stream().map(Value.Field::name).toList();
    }
    boolean isFolded =
        inner != null || written.get("effects").isPresent() || written.get("sequences").isPresent();
    List<NodeCard.CardOutput> outputPorts =
        outputs.stream()
            .map(name -> new NodeCard.CardOutput(name, kindOf(id, name, type)))
            .toList();
    NodeCard card =
        new NodeCard(
            id,
            type == null ? typeName : type.name(),
            parent,
            path,
            position,
            written,
            inputs,
            outputPorts,
            isFolded);
    cards.put(id, card);
    for (Value.Field field : written.fields()) {
      String name =
          inputs.stream()
              .map(input -> String.valueOf(input.get("name")))
              .filter(field.name()::equalsIgnoreCase)
              .findFirst()
              .orElse(field.name());
      addWires(
          field.value(),
          id + "/" + field.name(),
          path == null ? null : longer(path, field.name()),
          card,
          name,
          scope);
    }
    Graph clips = card.type().equals("timeline") ? subGraph(written, scope) : null;
    if (clips != null) {
      addWiresOfFile(clips.root(), card, scope);
    }
    if (inner != null) {
      FileScope within = addNodes(inner, id, scope.depth() + 1);
      resultsOf(inner)
          .forEach(
              result ->
                  addWires(result.value(), within.idOf(result.name()), null, card, "file", within));
    }
  }

  /** Adds the wires and the inline nodes within a value. An inline node there would get this id. */
  private void addWires(
      Value value,
      String id,
      @Nullable List<String> path,
      NodeCard reader,
      String input,
      FileScope scope) {
    if (value instanceof Value.Text text) {
      boolean isWhole = text.text().strip().startsWith("@");
      for (WireSyntax.WireMention wire : WireSyntax.in(text.text(), scope.ids()::contains)) {
        links.add(
            new NodeCard.CardWire(
                scope.idOf(wire.id()), wire.port(), reader.id(), input, isWhole ? path : null));
      }
    } else if (value instanceof Value.Fields node && node.get("type").isPresent()) {
      addNode(
          id, reader.id().equals(OUTPUT) ? "" : reader.id(), path, node.position(), node, scope);
      links.add(new NodeCard.CardWire(id, "", reader.id(), input, null));
    } else if (value instanceof Value.Fields row) {
      row.fields()
          .forEach(
              field ->
                  addWires(
                      field.value(),
                      id + "/" + field.name(),
                      path == null ? null : longer(path, field.name()),
                      reader,
                      input,
                      scope));
    } else if (value instanceof Value.Items list) {
      for (int i = 0; i < list.items().size(); i++) {
        addWires(
            list.items().get(i),
            id + "/" + i,
            path == null ? null : longer(path, Integer.toString(i)),
            reader,
            input,
            scope);
      }
    }
  }

  /** The clips of a .seq file have no cards, so their wires lead to the timeline's own. */
  private void addWiresOfFile(Value value, NodeCard timeline, FileScope scope) {
    if (value instanceof Value.Fields object) {
      object.fields().forEach(field -> addWiresOfFile(field.value(), timeline, scope));
    } else if (value instanceof Value.Items list) {
      list.items().forEach(item -> addWiresOfFile(item, timeline, scope));
    } else if (value instanceof Value.Text text && text.position().line() > 0) {
      addWires(text, "", null, timeline, "file", scope);
    }
  }

  private List<Map<String, Object>> inputsOf(String id, NodeType type) {
    List<PortInfo> own = type.isOpen() ? program.inputsOf(id) : List.of();
    return own.isEmpty()
        ? usualInputs.computeIfAbsent(
            type, usual -> usual.inputs().stream().map(NodeManual::data).toList())
        : own.stream().map(NodeManual::data).toList();
  }

  private Kind kindOf(String id, String output, @Nullable NodeType type) {
    Kind kind =
        type == null
            ? Kind.ANY
            : type.outputs().stream()
                .filter(port -> port.name().equals(output))
                .map(PortInfo::kind)
                .findFirst()
                .orElse(Kind.ANY);
    if (kind == Kind.ANY) {
      try {
        kind = program.kindOf("{" + id + "}." + output);
      } catch (IllegalArgumentException notPlaying) {
        // The text is ahead of the program that plays, so the kind is not known yet.
      }
    }
    return kind;
  }

  private @Nullable Graph subGraph(Value.Fields node, FileScope scope) {
    if (!(node.get("file").orElse(null) instanceof Value.Text name)) {
      return null;
    }
    try {
      FileReference known = program.references().get(name);
      Path path =
          known != null
              ? known.path()
              : scope.graph().folder().resolve(name.text().replace('\\', '/')).normalize();
      return files.computeIfAbsent(path, GraphOutline::read).orElse(null);
    } catch (InvalidPathException noFile) {
      return null;
    }
  }

  private static Optional<Graph> read(Path path) {
    try {
      return Optional.of(GraphFormat.load(path));
    } catch (GraphException shownAsAProblem) {
      return Optional.empty();
    }
  }

  private static List<Value.Field> resultsOf(Graph graph) {
    List<Value.Field> results = new ArrayList<>(membersOf(graph.root(), "outputs"));
    for (String name : List.of("video", "audio")) {
      graph
          .root()
          .get(name)
          .ifPresent(value -> results.add(new Value.Field(name, value, value.position())));
    }
    return results;
  }

  private static Map<String, Object> declared(Value.Field input) {
    Map<String, Object> port =
        new HashMap<>(
            Map.of("name", input.name(), "kind", Kind.ANY, "help", "", "default", input.value()));
    if (input.value() instanceof Value.Fields description && description.get("type").isEmpty()) {
      port.remove("default");
      description
          .fields()
          .forEach(field -> port.put(field.name().toLowerCase(Locale.ROOT), field.value()));
    }
    if (port.get("default") instanceof Value.Num) {
      port.put("kind", Kind.NUMBER);
    }
    return port;
  }
}
