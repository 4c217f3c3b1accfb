package beatgraph.core.internal.compile;

import static beatgraph.core.internal.access.NodeInternals.portsOf;
import static beatgraph.core.internal.access.NodeInternals.prototypeOf;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import beatgraph.core.graph.Value.Field;
import beatgraph.core.internal.expression.Expression;
import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.PortBinding;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.internal.text.WireName;
import beatgraph.core.node.Arrangement;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.Prefab;
import beatgraph.core.node.SubGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Flattens a graph: every named node, inline node, expression and sub-graph port becomes a vertex.
 * A queue replaces recursion, and also lets a wire name a node that is written after it.
 */
final class GraphExpander {
  /** Sub-graphs multiply what a small file says, so the values have a limit as the nodes do. */
  private static final int MOST_VALUES = 10_000_000;

  /**
   * The comparisons that may go into suggesting ids, since a huge broken graph could need billions.
   */
  private static final int MOST_COMPARISONS = 2_000_000;

  final List<Vertex> vertices = new ArrayList<>();

  final TimelineExpander timelines;

  private final NodeTypes types;
  private final ProblemCollector problems;
  private final SubGraphExpander subGraphs;
  private final Queue<Runnable> queue = new ArrayDeque<>();

  /** For each inline node, the vertex that a chain would feed. */
  private final Map<Term.OutputTerm, Vertex> chainInputs = new HashMap<>();

  private int nodes;
  private int values;
  private long comparisons;

  GraphExpander(NodeTypes types, ProblemCollector problems, FileCache files) {
    this.types = types;
    this.problems = problems;
    subGraphs = new SubGraphExpander(this, problems, files);
    timelines = new TimelineExpander(this, types, problems, files);
  }

  /** Expands the main graph, and returns the vertices that stand for its outputs, by name. */
  Map<String, Vertex> expand(GraphHeader header) {
    Map<String, Vertex> outputs = subGraphs.openMain(new IdScope(header, "", null, null));
    while (!queue.isEmpty()) {
      queue.remove().run();
    }
    return outputs;
  }

  void enqueue(Runnable task) {
    queue.add(task);
  }

  Vertex vertex(String id, Position position) {
    Vertex vertex = new Vertex(id, position);
    vertices.add(vertex);
    count(position);
    return vertex;
  }

  Vertex node(String id, Value value, Position position, IdScope scope) {
    if (++nodes > Limits.NODES) {
      throw problems.fatal(position, "the graph is past the limit of 200,000 nodes");
    }
    Vertex vertex = vertex(id, position);
    vertex.clip = scope.clip;
    if (!(value instanceof Value.Fields fields
        && fields.get("type").orElse(null) instanceof Value.Text name)) {
      problems.error(
          position, Messages.quote(id) + " is not a node; write it like {\"type\": \"value\"}");
      return vertex;
    }
    NodeType type = types.find(name.text().strip()).orElse(null);
    List<Field> inputs = new ArrayList<>(GraphHeader.distinct(fields.fields(), "key", problems));
    inputs.removeIf(field -> field.name().equalsIgnoreCase("type"));
    if (type == null) {
      problems.error(name.position(), Messages.unknown("node type", name.text(), types.names()));
    } else if (prototypeOf(type) instanceof SubGraph) {
      subGraphs.open(vertex, inputs, scope);
      return vertex;
    }
    vertex.type = type;
    enqueue(() -> expandInputs(vertex, inputs, scope));
    return vertex;
  }

  private void expandInputs(Vertex vertex, List<Field> inputs, IdScope scope) {
    boolean arranges = vertex.type != null && prototypeOf(vertex.type) instanceof Arrangement;
    List<Field> plain =
        arranges
            ? inputs.stream().filter(input -> !TimelineExpander.isClipSource(input)).toList()
            : inputs;
    vertex.arguments = arguments(plain, vertex.id, vertex, scope);
    inheritIntensity(vertex, scope.intensity);
    if (vertex.type != null && prototypeOf(vertex.type) instanceof Prefab prefab) {
      subGraphs.openPrefab(vertex, prefab, scope);
    }
    if (arranges) {
      timelines.addClips(vertex, inputs, scope);
    }
    if (vertex.type != null) {
      for (InputBinding binding : portsOf(prototypeOf(vertex.type)).inputs) {
        if (binding.chainedFrom != null) {
          Term first = argument(vertex, binding.chainedFrom);
          connectChain(first == null ? vertex.chainSource : first, argument(vertex, binding.name));
        }
      }
    }
  }

  /** Gives an effect in a clip its timeline's intensity, unless it has its own. */
  private static void inheritIntensity(Vertex vertex, @Nullable Term intensity) {
    if (intensity != null
        && vertex.type != null
        && TimelineExpander.drawsPictures(vertex.type)
        && PortBinding.indexOf(portsOf(prototypeOf(vertex.type)).inputs, TimelineExpander.INTENSITY)
            >= 0
        && argument(vertex, TimelineExpander.INTENSITY) == null) {
      vertex.arguments.add(
          new Term.Argument(TimelineExpander.INTENSITY, intensity, vertex.position));
      if (intensity instanceof Term.OutputTerm outputTerm) {
        vertex.dependencies.add(outputTerm.vertex());
      }
    }
  }

  static @Nullable Term argument(Vertex vertex, String name) {
    return vertex.arguments.stream()
        .filter(argument -> argument.name().equalsIgnoreCase(name))
        .map(Term.Argument::term)
        .findFirst()
        .orElse(null);
  }

  /** Feeds each inline node of a list from the one before. */
  void connectChain(@Nullable Term first, @Nullable Term list) {
    if (list == null) {
      return;
    }
    Term upstream = first;
    for (Term item : list instanceof Term.ListTerm items ? items.items() : List.of(list)) {
      Vertex chainInput =
          item instanceof Term.OutputTerm outputTerm ? chainInputs.get(outputTerm) : null;
      if (chainInput == null) {
        if (!(item instanceof Term.ErrorTerm)) {
          problems.error(item.position(), "expected an inline effect, as in {\"type\": \"blur\"}");
        }
        continue;
      }
      chainInput.chainSource = upstream;
      if (upstream instanceof Term.OutputTerm outputTerm) {
        chainInput.dependencies.add(outputTerm.vertex());
      }
      upstream = item;
    }
  }

  private List<Term.Argument> arguments(
      List<Field> fields, String id, Vertex owner, IdScope scope) {
    List<Term.Argument> arguments = new ArrayList<>(fields.size());
    for (Field field : fields) {
      Supplier<String> path = () -> id + "/" + field.name();
      // In a group of uniforms, "type" is a name like any other and makes no inline node.
      Term term =
          field.name().equalsIgnoreCase(InputConnector.UNIFORMS)
                  && field.value() instanceof Value.Fields group
                  && owner.type != null
                  && owner.type.isOpen()
              ? fields(group, path.get(), owner, scope)
              : term(field.value(), path, owner, scope);
      arguments.add(new Term.Argument(field.name(), term, field.position()));
    }
    return arguments;
  }

  /** Converts a value that the owner reads. The id is asked for only if it holds an inline node. */
  Term term(Value value, Supplier<String> id, Vertex owner, IdScope scope) {
    count(value.position());
    Term term;
    try {
      term = convert(value, id, owner, scope);
    } catch (GraphException bad) {
      problems.addAll(bad);
      return new Term.ErrorTerm(value.position());
    }
    if (term instanceof Term.OutputTerm outputTerm) {
      owner.dependencies.add(outputTerm.vertex());
    }
    return term;
  }

  private Term convert(Value value, Supplier<String> id, Vertex owner, IdScope scope) {
    Position position = value.position();
    if (value instanceof Value.Text text) {
      return text(text, id, scope);
    } else if (value instanceof Value.Items list) {
      List<Term> items = new ArrayList<>(list.items().size());
      for (Value item : list.items()) {
        int index = items.size();
        items.add(term(item, () -> id.get() + "/" + index, owner, scope));
      }
      return new Term.ListTerm(items, position);
    } else if (value instanceof Value.Fields fields && fields.get("type").isPresent()) {
      Vertex inline = node(id.get(), value, position, scope);
      Term.OutputTerm outputTerm = outputOf(new WireName(inline.id, null), inline, position);
      chainInputs.put(outputTerm, subGraphs.chainInputOf(inline));
      return outputTerm;
    } else if (value instanceof Value.Fields fields) {
      return fields(fields, id.get(), owner, scope);
    }
    return new Term.LiteralTerm(value, scope.paths);
  }

  private Term fields(Value.Fields fields, String id, Vertex owner, IdScope scope) {
    List<Field> distinct = GraphHeader.distinct(fields.fields(), "key", problems);
    return new Term.ObjectTerm(arguments(distinct, id, owner, scope), fields.position());
  }

  private Term text(Value.Text value, Supplier<String> id, IdScope scope) {
    String text = value.text().strip();
    Position position = value.position();
    if (text.startsWith("@@") || text.startsWith("==")) {
      return new Term.LiteralTerm(new Value.Text(text.substring(1), position), scope.paths);
    } else if (text.startsWith("@")) {
      return wire(text.substring(1), position, scope);
    } else if (!text.startsWith("=")) {
      return new Term.LiteralTerm(value, scope.paths);
    }
    Expression expression = Expression.parse(text, position.plus(1 + value.text().indexOf('=')));
    OptionalDouble constant = expression.constant();
    if (constant.isPresent()) {
      return new Term.LiteralTerm(new Value.Num(constant.getAsDouble(), position), scope.paths);
    }
    String path = id.get();
    int slash = path.lastIndexOf('/');
    String name = slash < 0 ? path : path.substring(0, slash) + "." + path.substring(slash + 1);
    Vertex vertex = vertex(name, position);
    vertex.role = Vertex.VertexRole.EXPRESSION;
    vertex.clip = scope.clip;
    vertex.type = NodeType.of("expression", expression::newNode, "");
    vertex.arguments = new ArrayList<>(expression.wires().size());
    for (Expression.WireReference wire : expression.wires()) {
      Term term = term(new Value.Text("@" + wire.name(), wire.position()), id, vertex, scope);
      String index = Integer.toString(vertex.arguments.size());
      vertex.arguments.add(new Term.Argument(index, term, wire.position()));
    }
    return new Term.OutputTerm(vertex, null, position);
  }

  private Term wire(String text, Position position, IdScope scope) {
    WireName name = WireName.parse(text, scope.byId::containsKey);
    Vertex target = scope.byId.get(name.id());
    if (target != null) {
      return outputOf(name, target, position);
    }
    comparisons += scope.byId.size();
    Set<String> known = comparisons > MOST_COMPARISONS ? Set.of() : scope.byId.keySet();
    throw new GraphException(position, Messages.unknown("node", name.id(), known));
  }

  private static Term.OutputTerm outputOf(WireName name, Vertex target, Position position) {
    try {
      return target.outputTerm(name, position);
    } catch (IllegalArgumentException missing) {
      throw new GraphException(position, String.valueOf(missing.getMessage()));
    }
  }

  private void count(Position position) {
    if (++values > MOST_VALUES) {
      throw problems.fatal(position, "the graph is past the limit of 10,000,000 values");
    }
  }
}
