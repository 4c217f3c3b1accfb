package beatgraph.core.internal.compile;

import beatgraph.core.graph.GraphException;
import beatgraph.core.graph.Limits;
import beatgraph.core.graph.Position;
import beatgraph.core.graph.Value;
import beatgraph.core.graph.Value.Field;
import beatgraph.core.internal.expression.Expression;
import beatgraph.core.internal.wiring.Panel;
import beatgraph.core.internal.wiring.Port;
import beatgraph.core.internal.wiring.Samples;
import beatgraph.core.internal.wiring.Socket;
import beatgraph.core.node.Arrangement;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.NodeTypes;
import beatgraph.core.node.Prefab;
import beatgraph.core.node.SubGraph;
import beatgraph.core.text.Words;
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
 * A queue stands in for recursion, and also lets a wire name a node that is written after it.
 */
final class Expander {
  /** Sub-graphs multiply what a small file says, so the values have a limit as the nodes do. */
  private static final int MOST_VALUES = 10_000_000;

  /** The comparisons that may go into suggesting ids, which a huge broken graph would drown in. */
  private static final int MOST_COMPARISONS = 2_000_000;

  final List<Vertex> vertices = new ArrayList<>();

  final Timelines timelines;

  private final NodeTypes types;
  private final Problems problems;
  private final SubGraphs subGraphs;
  private final Queue<Runnable> work = new ArrayDeque<>();

  /** For the link to each inline node, the vertex that a chain would feed. */
  private final Map<Term.Link, Vertex> inlets = new HashMap<>();

  private int nodes;
  private int values;
  private long comparisons;

  Expander(NodeTypes types, Problems problems, FileCache files) {
    this.types = types;
    this.problems = problems;
    subGraphs = new SubGraphs(this, problems, files);
    timelines = new Timelines(this, types, problems, files);
  }

  /** Expands the main graph, and returns the vertices that stand for its outputs, by name. */
  Map<String, Vertex> expand(Header header) {
    Map<String, Vertex> outputs = subGraphs.openMain(new Scope(header, "", null, null));
    while (!work.isEmpty()) {
      work.remove().run();
    }
    return outputs;
  }

  void later(Runnable task) {
    work.add(task);
  }

  Vertex vertex(String id, Position position) {
    Vertex vertex = new Vertex(id, position);
    vertices.add(vertex);
    count(position);
    return vertex;
  }

  Vertex node(String id, Value value, Position position, Scope scope) {
    if (++nodes > Limits.NODES) {
      throw problems.fatal(position, "the graph is past the limit of 200,000 nodes");
    }
    Vertex vertex = vertex(id, position);
    vertex.clip = scope.clip;
    if (!(value instanceof Value.Fields fields
        && fields.get("type").orElse(null) instanceof Value.Text name)) {
      problems.error(
          position, Words.quote(id) + " is not a node; write it like {\"type\": \"value\"}");
      return vertex;
    }
    NodeType type = types.find(name.text().strip()).orElse(null);
    List<Field> inputs = new ArrayList<>(Header.distinct(fields.fields(), "key", problems));
    inputs.removeIf(field -> field.name().equalsIgnoreCase("type"));
    if (type == null) {
      problems.error(name.position(), Words.unknown("node type", name.text(), types.names()));
    } else if (Samples.of(type) instanceof SubGraph) {
      subGraphs.open(vertex, inputs, scope);
      return vertex;
    }
    vertex.type = type;
    later(() -> fill(vertex, inputs, scope));
    return vertex;
  }

  private void fill(Vertex vertex, List<Field> inputs, Scope scope) {
    boolean arranges = vertex.type != null && Samples.of(vertex.type) instanceof Arrangement;
    List<Field> plain =
        arranges
            ? inputs.stream().filter(input -> !Timelines.saysWhatPlays(input)).toList()
            : inputs;
    vertex.arguments = arguments(plain, vertex.id, vertex, scope);
    inherit(vertex, scope.intensity);
    if (vertex.type != null && Samples.of(vertex.type) instanceof Prefab prefab) {
      subGraphs.assemble(vertex, prefab, scope);
    }
    if (arranges) {
      timelines.fill(vertex, inputs, scope);
    }
    if (vertex.type != null) {
      for (Socket socket : Panel.of(Samples.of(vertex.type)).inputs) {
        if (socket.pipedFrom != null) {
          Term first = argument(vertex, socket.pipedFrom);
          pipe(first == null ? vertex.upstream : first, argument(vertex, socket.name));
        }
      }
    }
  }

  /** Gives an effect in a clip its timeline's intensity, unless it has its own. */
  private static void inherit(Vertex vertex, @Nullable Term intensity) {
    if (intensity != null
        && vertex.type != null
        && Timelines.drawsPictures(vertex.type)
        && Port.indexOf(Panel.of(Samples.of(vertex.type)).inputs, Timelines.INTENSITY) >= 0
        && argument(vertex, Timelines.INTENSITY) == null) {
      vertex.arguments.add(new Term.Argument(Timelines.INTENSITY, intensity, vertex.position));
      if (intensity instanceof Term.Link link) {
        vertex.needs.add(link.vertex());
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
  void pipe(@Nullable Term first, @Nullable Term list) {
    if (list == null) {
      return;
    }
    Term upstream = first;
    for (Term item : list instanceof Term.Items items ? items.items() : List.of(list)) {
      Vertex inlet = item instanceof Term.Link link ? inlets.get(link) : null;
      if (inlet == null) {
        if (!(item instanceof Term.Broken)) {
          problems.error(item.position(), "expected an inline effect, as in {\"type\": \"blur\"}");
        }
        continue;
      }
      inlet.upstream = upstream;
      if (upstream instanceof Term.Link link) {
        inlet.needs.add(link.vertex());
      }
      upstream = item;
    }
  }

  private List<Term.Argument> arguments(List<Field> fields, String id, Vertex owner, Scope scope) {
    List<Term.Argument> arguments = new ArrayList<>(fields.size());
    for (Field field : fields) {
      Supplier<String> path = () -> id + "/" + field.name();
      // In a group of uniforms, "type" is a name like any other and makes no inline node.
      Term term =
          field.name().equalsIgnoreCase(Binder.GROUP)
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
  Term term(Value value, Supplier<String> id, Vertex owner, Scope scope) {
    count(value.position());
    Term term;
    try {
      term = convert(value, id, owner, scope);
    } catch (GraphException bad) {
      problems.addAll(bad);
      return new Term.Broken(value.position());
    }
    if (term instanceof Term.Link link) {
      owner.needs.add(link.vertex());
    }
    return term;
  }

  private Term convert(Value value, Supplier<String> id, Vertex owner, Scope scope) {
    Position position = value.position();
    if (value instanceof Value.Text text) {
      return text(text, id, scope);
    } else if (value instanceof Value.Items list) {
      List<Term> items = new ArrayList<>(list.items().size());
      for (Value item : list.items()) {
        int index = items.size();
        items.add(term(item, () -> id.get() + "/" + index, owner, scope));
      }
      return new Term.Items(items, position);
    } else if (value instanceof Value.Fields fields && fields.get("type").isPresent()) {
      Vertex inline = node(id.get(), value, position, scope);
      Term.Link link = link(new WireName(inline.id, null), inline, position);
      inlets.put(link, subGraphs.inletOf(inline));
      return link;
    } else if (value instanceof Value.Fields fields) {
      return fields(fields, id.get(), owner, scope);
    }
    return new Term.Literal(value, scope.home);
  }

  private Term fields(Value.Fields fields, String id, Vertex owner, Scope scope) {
    List<Field> distinct = Header.distinct(fields.fields(), "key", problems);
    return new Term.Fields(arguments(distinct, id, owner, scope), fields.position());
  }

  private Term text(Value.Text value, Supplier<String> id, Scope scope) {
    String text = value.text().strip();
    Position position = value.position();
    if (text.startsWith("@@") || text.startsWith("==")) {
      return new Term.Literal(new Value.Text(text.substring(1), position), scope.home);
    } else if (text.startsWith("@")) {
      return wire(text.substring(1), position, scope);
    } else if (!text.startsWith("=")) {
      return new Term.Literal(value, scope.home);
    }
    Expression expression = Expression.parse(text, position.plus(1 + value.text().indexOf('=')));
    OptionalDouble constant = expression.constant();
    if (constant.isPresent()) {
      return new Term.Literal(new Value.Num(constant.getAsDouble(), position), scope.home);
    }
    String path = id.get();
    int slash = path.lastIndexOf('/');
    String name = slash < 0 ? path : path.substring(0, slash) + "." + path.substring(slash + 1);
    Vertex vertex = vertex(name, position);
    vertex.role = Vertex.Role.EXPRESSION;
    vertex.clip = scope.clip;
    vertex.type = NodeType.of("expression", expression::newNode, "");
    vertex.arguments = new ArrayList<>(expression.wires().size());
    for (Expression.Wire wire : expression.wires()) {
      Term term = term(new Value.Text("@" + wire.name(), wire.position()), id, vertex, scope);
      String index = Integer.toString(vertex.arguments.size());
      vertex.arguments.add(new Term.Argument(index, term, wire.position()));
    }
    return new Term.Link(vertex, null, position);
  }

  private Term wire(String text, Position position, Scope scope) {
    WireName name = WireName.parse(text, scope.byId::containsKey);
    Vertex target = scope.byId.get(name.id());
    if (target != null) {
      return link(name, target, position);
    }
    comparisons += scope.byId.size();
    Set<String> known = comparisons > MOST_COMPARISONS ? Set.of() : scope.byId.keySet();
    throw new GraphException(position, Words.unknown("node", name.id(), known));
  }

  private static Term.Link link(WireName name, Vertex target, Position position) {
    try {
      return name.linkTo(target, position);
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
