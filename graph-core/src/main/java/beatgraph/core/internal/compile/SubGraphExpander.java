package beatgraph.core.internal.compile;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import beatgraph.core.graph.Value.Field;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.node.PortInfo;
import beatgraph.core.node.Prefab;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Opens graph files as scopes, with a vertex for each input and output that they declare. */
final class SubGraphExpander {
  private static final String FILE = "file";
  private static final String PIPED_INPUT = "in";
  private static final List<String> DESCRIPTION_KEYS = List.of("default", "help");

  private final GraphExpander expander;
  private final ProblemCollector problems;
  private final FileCache files;
  private final Map<Path, Optional<GraphHeader>> headers = new HashMap<>();
  private final Map<Vertex, Vertex> chainInputs = new HashMap<>();

  SubGraphExpander(GraphExpander expander, ProblemCollector problems, FileCache files) {
    this.expander = expander;
    this.problems = problems;
    this.files = files;
  }

  /** Opens the main graph, whose inputs keep their defaults, and returns its audio and video. */
  Map<String, Vertex> openMain(IdScope scope) {
    declareInputs(scope, Map.of(), scope, null);
    declareNodes(scope);
    declareOutputs(scope, scope.header.outputs);
    return declareOutputs(scope, soundAndPicture(scope.header));
  }

  /** Makes the vertex an instance of the graph that its {@code file} names. */
  void open(Vertex instance, List<Field> written, IdScope outer) {
    Map<String, Field> arguments = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    written.forEach(field -> arguments.put(field.name(), field));
    IdScope scope = scopeOf(instance, arguments.remove(FILE), outer);
    if (scope == null) {
      return;
    }
    List<String> declared = scope.header.inputs.stream().map(Field::name).toList();
    for (Field argument : arguments.values()) {
      if (declared.stream().noneMatch(argument.name()::equalsIgnoreCase)) {
        String unknown = Messages.unknown("input", argument.name(), declared);
        problems.error(argument.position(), instance.id, unknown);
      }
    }
    declareInputs(scope, arguments, outer, instance);
    expander.enqueue(() -> declareNodes(scope));
    List<Field> outputs = new ArrayList<>(scope.header.outputs);
    outputs.addAll(soundAndPicture(scope.header));
    instance.subGraphOutputs = declareOutputs(scope, outputs);
  }

  /** Opens a prefab's graph on the arguments of its vertex, and adds the picture to them. */
  void openPrefab(Vertex instance, Prefab prefab, IdScope outer) {
    IdScope scope =
        new IdScope(
            new GraphHeader(prefab.graph(), files, problems), instance.id + "/", outer, null);
    Vertex holder = expander.vertex(scope.prefix + IdScope.INPUTS, instance.position);
    Map<String, Vertex> ports = new LinkedHashMap<>();
    for (PortInfo input : instance.type().inputs()) {
      Term given = GraphExpander.argument(instance, input.name());
      String id = holder.id + "." + input.name();
      Vertex port;
      if (given == null || InputConnector.isNull(given)) {
        port = port(id, id, input.initial().orElse(new Value.Null(instance.position)), scope);
      } else {
        port = expander.vertex(id, given.position());
        port.argument = given;
        port.dependencies.addAll(instance.dependencies);
      }
      ports.put(input.name(), port);
    }
    holder.subGraphOutputs = ports;
    scope.byId.put(IdScope.INPUTS, holder);
    declareNodes(scope);
    Value video = requireNonNull(scope.header.video).value();
    Term picture = expander.term(video, () -> scope.prefix + Prefab.PICTURE, instance, scope);
    instance.arguments.add(new Term.Argument(Prefab.PICTURE, picture, instance.position));
  }

  /** Returns the vertex that takes the picture so far, when this one stands in a chain. */
  Vertex chainInputOf(Vertex vertex) {
    return chainInputs.getOrDefault(vertex, vertex);
  }

  private @Nullable IdScope scopeOf(Vertex instance, @Nullable Field file, IdScope outer) {
    if (file == null) {
      problems.error(instance.position, instance.id + " needs \"file\"");
      return null;
    }
    try {
      Path path = outer.paths.file(file.value());
      List<String> loop = outer.cycleTo(path);
      if (!loop.isEmpty()) {
        throw new IllegalArgumentException(
            "a cycle of sub-graphs, past any depth: " + String.join(" -> ", loop));
      } else if (outer.depth == Limits.DEPTH) {
        throw new IllegalArgumentException("past the sub-graph depth limit of " + Limits.DEPTH);
      }
      return headers
          .computeIfAbsent(path, this::read)
          .map(header -> new IdScope(header, instance.id + "/", outer, path))
          .orElse(null);
    } catch (IllegalArgumentException bad) {
      problems.error(file.value().position(), String.valueOf(bad.getMessage()));
      return null;
    }
  }

  private Optional<GraphHeader> read(Path path) {
    try {
      Graph graph = files.load(path, Graph.class, GraphFormat::load);
      return Optional.of(new GraphHeader(graph, files, problems));
    } catch (GraphException bad) {
      problems.addAll(bad);
    } catch (IOException failure) {
      problems.error(Position.of(path.toString()), Messages.cause(failure));
    }
    return Optional.empty();
  }

  private void declareInputs(
      IdScope scope, Map<String, Field> arguments, IdScope outer, @Nullable Vertex instance) {
    if (scope.header.inputs.isEmpty()) {
      return;
    }
    String id = scope.prefix + IdScope.INPUTS;
    Vertex holder = expander.vertex(id, scope.header.inputs.get(0).position());
    Map<String, Vertex> ports = new LinkedHashMap<>();
    for (Field input : scope.header.inputs) {
      Field argument = arguments.get(input.name());
      String name = scope.prefix + input.name();
      Value value = argument == null ? defaultOf(input) : argument.value();
      Vertex port = port(id + "." + input.name(), name, value, argument == null ? scope : outer);
      ports.put(input.name(), port);
      if (instance != null && argument == null && input.name().equalsIgnoreCase(PIPED_INPUT)) {
        chainInputs.put(instance, port);
      }
    }
    holder.subGraphOutputs = ports;
    scope.byId.put(IdScope.INPUTS, holder);
  }

  private Value defaultOf(Field input) {
    if (!(input.value() instanceof Value.Fields description && description.get("type").isEmpty())) {
      return input.value();
    }
    for (Field key : description.fields()) {
      if (DESCRIPTION_KEYS.stream().noneMatch(key.name()::equalsIgnoreCase)) {
        problems.error(key.position(), Messages.unknown("key", key.name(), DESCRIPTION_KEYS));
      }
    }
    return description.get("default").orElse(new Value.Null(input.position()));
  }

  private void declareNodes(IdScope scope) {
    for (Field node : scope.header.nodes) {
      String id = scope.prefix + node.name();
      Vertex vertex = expander.node(id, node.value(), node.position(), scope);
      if (scope.byId.putIfAbsent(node.name(), vertex) != null) {
        problems.error(node.position(), "the id \"inputs\" is taken by the graph's own inputs");
      }
    }
  }

  private Map<String, Vertex> declareOutputs(IdScope scope, List<Field> outputs) {
    Map<String, Vertex> ports = new LinkedHashMap<>();
    for (Field output : outputs) {
      String id = scope.prefix + output.name();
      ports.putIfAbsent(output.name(), port(id, id, output.value(), scope));
    }
    return ports;
  }

  private static List<Field> soundAndPicture(GraphHeader header) {
    List<Field> outputs = new ArrayList<>();
    if (header.video != null) {
      outputs.add(new Field("video", header.video.value(), header.video.position()));
    }
    if (header.audio != null) {
      outputs.add(new Field("audio", header.audio.value(), header.audio.position()));
    }
    return outputs;
  }

  /** Returns a vertex that stands for a value. An inline node in that value gets the second id. */
  private Vertex port(String id, String inlineId, Value value, IdScope scope) {
    Vertex port = expander.vertex(id, value.position());
    expander.enqueue(() -> port.argument = expander.term(value, () -> inlineId, port, scope));
    return port;
  }
}
