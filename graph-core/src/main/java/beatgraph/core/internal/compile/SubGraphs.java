package beatgraph.core.internal.compile;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Graph;
import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.GraphFormat;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import beatgraph.core.graph.Value.Field;
import beatgraph.core.node.PortInfo;
import beatgraph.core.node.Prefab;
import beatgraph.core.text.Words;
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
final class SubGraphs {
  private static final String FILE = "file";
  private static final String PIPED_INPUT = "in";
  private static final List<String> DESCRIPTION_KEYS = List.of("default", "help");

  private final Expander expander;
  private final Problems problems;
  private final FileCache files;
  private final Map<Path, Optional<Header>> headers = new HashMap<>();
  private final Map<Vertex, Vertex> inlets = new HashMap<>();

  SubGraphs(Expander expander, Problems problems, FileCache files) {
    this.expander = expander;
    this.problems = problems;
    this.files = files;
  }

  /** Opens the main graph, whose inputs keep their defaults, and returns its audio and video. */
  Map<String, Vertex> openMain(Scope scope) {
    declareInputs(scope, Map.of(), scope, null);
    declareNodes(scope);
    declareOutputs(scope, scope.header.outputs);
    return declareOutputs(scope, soundAndPicture(scope.header));
  }

  /** Makes the vertex an instance of the graph that its {@code file} names. */
  void open(Vertex instance, List<Field> written, Scope outer) {
    Map<String, Field> arguments = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    written.forEach(field -> arguments.put(field.name(), field));
    Scope scope = scopeOf(instance, arguments.remove(FILE), outer);
    if (scope == null) {
      return;
    }
    List<String> declared = scope.header.inputs.stream().map(Field::name).toList();
    for (Field argument : arguments.values()) {
      if (declared.stream().noneMatch(argument.name()::equalsIgnoreCase)) {
        String unknown = Words.unknown("input", argument.name(), declared);
        problems.error(argument.position(), instance.id, unknown);
      }
    }
    declareInputs(scope, arguments, outer, instance);
    expander.later(() -> declareNodes(scope));
    List<Field> outputs = new ArrayList<>(scope.header.outputs);
    outputs.addAll(soundAndPicture(scope.header));
    instance.results = declareOutputs(scope, outputs);
  }

  /** Opens a prefab's graph on the arguments of its vertex, and adds the picture to them. */
  void assemble(Vertex instance, Prefab prefab, Scope outer) {
    Scope scope =
        new Scope(new Header(prefab.graph(), files, problems), instance.id + "/", outer, null);
    Vertex holder = expander.vertex(scope.prefix + Scope.INPUTS, instance.position);
    Map<String, Vertex> ports = new LinkedHashMap<>();
    for (PortInfo input : instance.type().inputs()) {
      Term given = Expander.argument(instance, input.name());
      String id = holder.id + "." + input.name();
      Vertex port;
      if (given == null || Binder.isNull(given)) {
        port = port(id, id, input.initial().orElse(new Value.Null(instance.position)), scope);
      } else {
        port = expander.vertex(id, given.position());
        port.given = given;
        port.needs.addAll(instance.needs);
      }
      ports.put(input.name(), port);
    }
    holder.results = ports;
    scope.byId.put(Scope.INPUTS, holder);
    declareNodes(scope);
    Value video = requireNonNull(scope.header.video).value();
    Term picture = expander.term(video, () -> scope.prefix + Prefab.PICTURE, instance, scope);
    instance.arguments.add(new Term.Argument(Prefab.PICTURE, picture, instance.position));
  }

  /** Returns the vertex that takes the picture so far, when this one stands in a chain. */
  Vertex inletOf(Vertex vertex) {
    return inlets.getOrDefault(vertex, vertex);
  }

  private @Nullable Scope scopeOf(Vertex instance, @Nullable Field file, Scope outer) {
    if (file == null) {
      problems.error(instance.position, instance.id + " needs \"file\"");
      return null;
    }
    try {
      Path path = outer.home.file(file.value());
      List<String> loop = outer.loopTo(path);
      if (!loop.isEmpty()) {
        throw new IllegalArgumentException(
            "a cycle of sub-graphs, past any depth: " + String.join(" -> ", loop));
      } else if (outer.depth == Limits.DEPTH) {
        throw new IllegalArgumentException("past the sub-graph depth limit of " + Limits.DEPTH);
      }
      return headers
          .computeIfAbsent(path, this::read)
          .map(header -> new Scope(header, instance.id + "/", outer, path))
          .orElse(null);
    } catch (IllegalArgumentException bad) {
      problems.error(file.value().position(), String.valueOf(bad.getMessage()));
      return null;
    }
  }

  private Optional<Header> read(Path path) {
    try {
      Graph graph = files.load(path, Graph.class, GraphFormat::load);
      return Optional.of(new Header(graph, files, problems));
    } catch (GraphException bad) {
      problems.addAll(bad);
    } catch (IOException failure) {
      problems.error(Position.of(path.toString()), Words.cause(failure));
    }
    return Optional.empty();
  }

  private void declareInputs(
      Scope scope, Map<String, Field> arguments, Scope outer, @Nullable Vertex instance) {
    if (scope.header.inputs.isEmpty()) {
      return;
    }
    String id = scope.prefix + Scope.INPUTS;
    Vertex holder = expander.vertex(id, scope.header.inputs.get(0).position());
    Map<String, Vertex> ports = new LinkedHashMap<>();
    for (Field input : scope.header.inputs) {
      Field argument = arguments.get(input.name());
      String name = scope.prefix + input.name();
      Value value = argument == null ? defaultOf(input) : argument.value();
      Vertex port = port(id + "." + input.name(), name, value, argument == null ? scope : outer);
      ports.put(input.name(), port);
      if (instance != null && argument == null && input.name().equalsIgnoreCase(PIPED_INPUT)) {
        inlets.put(instance, port);
      }
    }
    holder.results = ports;
    scope.byId.put(Scope.INPUTS, holder);
  }

  private Value defaultOf(Field input) {
    if (!(input.value() instanceof Value.Fields description && description.get("type").isEmpty())) {
      return input.value();
    }
    for (Field key : description.fields()) {
      if (DESCRIPTION_KEYS.stream().noneMatch(key.name()::equalsIgnoreCase)) {
        problems.error(key.position(), Words.unknown("key", key.name(), DESCRIPTION_KEYS));
      }
    }
    return description.get("default").orElse(new Value.Null(input.position()));
  }

  private void declareNodes(Scope scope) {
    for (Field node : scope.header.nodes) {
      String id = scope.prefix + node.name();
      Vertex vertex = expander.node(id, node.value(), node.position(), scope);
      if (scope.byId.putIfAbsent(node.name(), vertex) != null) {
        problems.error(node.position(), "the id \"inputs\" is taken by the graph's own inputs");
      }
    }
  }

  private Map<String, Vertex> declareOutputs(Scope scope, List<Field> outputs) {
    Map<String, Vertex> ports = new LinkedHashMap<>();
    for (Field output : outputs) {
      String id = scope.prefix + output.name();
      ports.putIfAbsent(output.name(), port(id, id, output.value(), scope));
    }
    return ports;
  }

  private static List<Field> soundAndPicture(Header header) {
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
  private Vertex port(String id, String inlineId, Value value, Scope scope) {
    Vertex port = expander.vertex(id, value.position());
    expander.later(() -> port.given = expander.term(value, () -> inlineId, port, scope));
    return port;
  }
}
