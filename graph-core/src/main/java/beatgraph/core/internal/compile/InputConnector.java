package beatgraph.core.internal.compile;

import static beatgraph.core.internal.access.NodeInternals.portsOf;
import static beatgraph.core.internal.access.NodeInternals.prototypeOf;
import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Time;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.NodePorts;
import beatgraph.core.internal.port.PortBinding;
import beatgraph.core.internal.port.PortTrait;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.text.Decimals;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.node.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Connects what is written for one vertex to the inputs that its node declares. */
final class InputConnector {
  /**
   * The key under which an open node's inputs can be grouped, where their names collide with its
   * own.
   */
  static final String UNIFORMS = "uniforms";

  private static final InputBinding COMPONENT = new NodePorts().addInput("", PortTypes.NUMBER, 0);

  private final Vertex vertex;
  private final ProblemCollector problems;

  InputConnector(Vertex vertex, ProblemCollector problems) {
    this.vertex = vertex;
    this.problems = problems;
  }

  /** Sets the vertex's connections, and returns the node that they were checked against. */
  Node connect(NodeFactory factory) {
    Node node = prototypeOf(vertex.type());
    List<Term.Argument> arguments = vertex.arguments;
    if (vertex.type().isOpen()) {
      List<InputBinding> own = portsOf(node).inputs;
      List<Term.Argument> settings =
          arguments.stream().filter(argument -> isSetting(own, argument.name())).toList();
      vertex.connections = connectAll(own, settings, vertex.id, false);
      int errors = problems.errors();
      node = factory.createDeclared(vertex, problems::add);
      vertex.hasBadInput |= problems.errors() > errors || lacksSetting(own);
      arguments = flattenUniforms(portsOf(node).inputs);
    }
    List<InputBinding> inputs = portsOf(node).inputs;
    List<InputConnection> connections =
        new ArrayList<>(connectAll(inputs, arguments, vertex.id, false));
    connectChainInput(inputs, connections);
    requireAll(inputs, arguments, connections, vertex.id, vertex.position);
    vertex.connections = List.copyOf(connections);
    return node;
  }

  private static boolean isSetting(List<InputBinding> inputs, String name) {
    int index = PortBinding.indexOf(inputs, name);
    return index >= 0 && inputs.get(index).isSetting;
  }

  private boolean lacksSetting(List<InputBinding> inputs) {
    return IntStream.range(0, inputs.size())
        .anyMatch(
            i ->
                inputs.get(i).isSetting
                    && inputs.get(i).isRequired
                    && !isConnected(vertex.connections, i));
  }

  /** Returns an open node's arguments with its group flattened, less any that can't be judged. */
  private List<Term.Argument> flattenUniforms(List<InputBinding> inputs) {
    List<Term.Argument> flat = new ArrayList<>();
    for (Term.Argument argument : vertex.arguments) {
      if (argument.name().equalsIgnoreCase(UNIFORMS)
          && argument.term() instanceof Term.ObjectTerm group) {
        for (Term.Argument inner : group.arguments()) {
          String grouped = UNIFORMS + "." + inner.name();
          String name = PortBinding.indexOf(inputs, grouped) >= 0 ? grouped : inner.name();
          flat.add(new Term.Argument(name, inner.term(), inner.position()));
        }
      } else {
        flat.add(argument);
      }
    }
    flat.removeIf(
        argument -> vertex.hasBadInput && PortBinding.indexOf(inputs, argument.name()) < 0);
    return flat;
  }

  private void connectChainInput(List<InputBinding> inputs, List<InputConnection> connections) {
    if (vertex.chainSource == null) {
      return;
    }
    for (int i = 0; i < inputs.size(); i++) {
      if (inputs.get(i).isChainInput && !isConnected(connections, i)) {
        InputConnection connection =
            connect(inputs.get(i), i, vertex.chainSource, vertex.id, false);
        if (connection != null) {
          connections.add(connection);
        }
        return;
      }
    }
    problems.error(
        vertex.position,
        vertex.id + " is in a chain, but has no free input for the picture so far");
  }

  private List<InputConnection> connectAll(
      List<InputBinding> inputs, List<Term.Argument> arguments, String owner, boolean inSetting) {
    List<InputConnection> connections = new ArrayList<>(arguments.size());
    BitSet bound = new BitSet();
    for (int i = 0; i < arguments.size(); i++) {
      Term.Argument argument = arguments.get(i);
      // An expression's wires come in order, and there may be too many to search by name.
      int index =
          vertex.role == Vertex.VertexRole.EXPRESSION
              ? i
              : PortBinding.indexOf(inputs, argument.name());
      if (index < 0) {
        String unknown = Messages.unknown("input", argument.name(), PortBinding.names(inputs));
        problems.error(argument.position(), owner, unknown);
      } else if (bound.get(index)) {
        problems.error(argument.position(), "duplicate key " + Messages.quote(argument.name()));
      } else {
        bound.set(index);
        InputConnection connection =
            connect(inputs.get(index), index, argument.term(), owner, inSetting);
        if (connection != null) {
          connections.add(connection);
        }
      }
    }
    return connections;
  }

  private void requireAll(
      List<InputBinding> inputs,
      List<Term.Argument> arguments,
      List<InputConnection> connections,
      String owner,
      Position position) {
    for (int i = 0; i < inputs.size(); i++) {
      InputBinding binding = inputs.get(i);
      if (binding.isRequired && !isConnected(connections, i)) {
        vertex.hasBadInput = true;
        if (arguments.stream()
            .noneMatch(
                a -> a.name().equalsIgnoreCase(binding.name) && !isNull(a.term().resolved()))) {
          problems.error(position, owner + " needs " + Messages.quote(binding.name));
        }
      }
    }
  }

  private static boolean isConnected(List<InputConnection> connections, int socket) {
    return connections.stream().anyMatch(connection -> connection.input() == socket);
  }

  static boolean isNull(Term term) {
    return term instanceof Term.LiteralTerm literal && literal.value() instanceof Value.Null;
  }

  /** Returns null if the input keeps its default, which it also does after an error. */
  @Nullable InputConnection connect(
      InputBinding binding, int index, Term written, String owner, boolean inSetting) {
    Term term = written.resolved();
    if (isNull(term)
        || (binding.canBeOff
            && term instanceof Term.LiteralTerm off
            && LiteralReader.isOff(off.value()))) {
      return null;
    }
    // A wire that closes a cycle leads to a vertex that has no place in the order yet.
    if (term instanceof Term.ErrorTerm
        || (term instanceof Term.OutputTerm outputTerm && outputTerm.vertex().order < 0)) {
      vertex.hasBadInput = true;
      return null;
    }
    boolean isNamed = vertex.role == Vertex.VertexRole.NODE && !binding.name.isEmpty();
    String name = isNamed ? owner + "." + binding.name : owner;
    try {
      return convert(binding, index, term, name, inSetting || binding.isSetting);
    } catch (IllegalArgumentException bad) {
      vertex.hasBadInput = true;
      problems.error(term.position(), name, String.valueOf(bad.getMessage()));
      return null;
    }
  }

  private @Nullable InputConnection convert(
      InputBinding binding, int index, Term term, String name, boolean isSetting) {
    ValueType valueType = valueTypeOf(binding, term);
    List<ValueSource> parts = List.of();
    List<List<InputConnection>> rows = List.of();
    Time.Unit unit = Time.Unit.SECONDS;
    if (valueType.portType() == PortTypes.LIST) {
      rows = rows(binding, term, name, isSetting);
    } else if (term instanceof Term.OutputTerm outputTerm) {
      if (isSetting) {
        throw new IllegalArgumentException("this is a setting, so it must be a constant");
      }
      parts =
          InputConversions.fromWire(
              outputTerm,
              valueType,
              binding.readsHistory,
              vertex.role == Vertex.VertexRole.EXPRESSION);
    } else if (term instanceof Term.ListTerm list && valueType.isVector()) {
      parts = components(list, valueType, name, isSetting);
    } else if (!(term instanceof Term.LiteralTerm literal)) {
      refuseDecimalComma(term, valueType);
      String found = term instanceof Term.ListTerm ? "a list" : "an object with no \"type\"";
      throw new IllegalArgumentException("expected " + valueType.phrase() + ", not " + found);
    } else if (valueType.portType() == PortTypes.NUMBER || valueType.portType() == PortTypes.TIME) {
      Time amount = InputConversions.amount(literal.value(), binding);
      checkRange(amount, binding, term.position(), name, isSetting);
      unit = amount.unit();
      parts = List.of(ValueSource.ConstantSource.of(amount.amount()));
    } else {
      parts = InputConversions.fromLiteral(literal, valueType, binding.choices);
    }
    vertex.readsBeats |= unit != Time.Unit.SECONDS;
    return new InputConnection(index, term.position(), parts, unit, rows);
  }

  /** In a .seq file, {@code 1,5} reads as a vector. */
  private static void refuseDecimalComma(Term term, ValueType valueType) {
    if (valueType.portType() == PortTypes.NUMBER
        && term instanceof Term.ListTerm list
        && list.items().size() == 2
        && list.items().get(0) instanceof Term.LiteralTerm first
        && first.value() instanceof Value.Text whole
        && list.items().get(1) instanceof Term.LiteralTerm second
        && second.value() instanceof Value.Text part) {
      Decimals.refuseDecimalComma(whole.text() + "," + part.text());
    }
  }

  private ValueType valueTypeOf(InputBinding binding, Term term) {
    if (binding.takesImage
        && term instanceof Term.OutputTerm
        && ValueType.of(term).portType() == PortTypes.IMAGE) {
      return new ValueType(PortTypes.IMAGE, binding.values.length);
    } else if (binding.type != PortTypes.ANY) {
      return new ValueType(binding.type, binding.values.length);
    }
    if (vertex.anyType == null) {
      ValueType first = ValueType.of(term);
      if (!first.portType().is(PortTrait.SWITCHABLE)) {
        throw new IllegalArgumentException(
            "expected " + PortTypes.ANY.phrase() + ", not " + first.phrase());
      }
      vertex.anyType = first;
    }
    return vertex.anyType;
  }

  private void checkRange(
      Time amount, InputBinding binding, Position at, String name, boolean isSetting) {
    boolean isBeatsAsSeconds =
        binding.type == PortTypes.NUMBER && amount.unit() != Time.Unit.SECONDS;
    String outside =
        isBeatsAsSeconds && amount.amount() > 0
            ? null
            : InputConversions.outOfRange(amount.amount(), binding);
    if (outside != null && (isSetting || binding.type == PortTypes.TIME)) {
      throw new IllegalArgumentException(outside);
    } else if (outside != null) {
      problems.warning(at, name, outside + "; the nearest value allowed is used");
    }
  }

  private List<ValueSource> components(
      Term.ListTerm list, ValueType valueType, String name, boolean isSetting) {
    int size = list.items().size();
    if (size != valueType.size() && !(size == 3 && valueType.size() == 4)) {
      String wanted =
          valueType.portType() == PortTypes.COLOR ? "3 or 4" : Integer.toString(valueType.size());
      throw new IllegalArgumentException("expected " + wanted + " components, not " + size);
    }
    List<ValueSource> parts =
        new ArrayList<>(Collections.nCopies(valueType.size(), ValueSource.ConstantSource.of(1)));
    for (int i = 0; i < size; i++) {
      Term item = list.items().get(i);
      if (isNull(item.resolved())) {
        throw new IllegalArgumentException("a component cannot be null");
      }
      InputConnection component = connect(COMPONENT, 0, item, name + "[" + i + "]", isSetting);
      if (component != null) {
        parts.set(i, component.sources().get(0));
      }
    }
    return parts;
  }

  private List<List<InputConnection>> rows(
      InputBinding list, Term term, String name, boolean isSetting) {
    NodePorts row = requireNonNull(list.rowFactory).get();
    vertex.readsBeats |= row.readsBeats;
    List<Term> items = term instanceof Term.ListTerm many ? many.items() : List.of(term);
    List<List<InputConnection>> rows = new ArrayList<>(items.size());
    for (Term item : items) {
      String owner = name + "[" + rows.size() + "]";
      List<Term.Argument> arguments = columns(row.inputs, item.resolved(), owner);
      List<InputConnection> connections = connectAll(row.inputs, arguments, owner, isSetting);
      requireAll(row.inputs, arguments, connections, owner, item.position());
      rows.add(List.copyOf(connections));
    }
    return rows;
  }

  private List<Term.Argument> columns(List<InputBinding> inputs, Term row, String owner) {
    if (row instanceof Term.ObjectTerm fields) {
      return fields.arguments();
    }
    List<Term> values =
        row instanceof Term.ListTerm list && inputs.size() > 1 ? list.items() : List.of(row);
    if (values.size() > inputs.size()) {
      problems.error(row.position(), owner, "too many values for " + PortBinding.names(inputs));
    }
    List<Term.Argument> arguments = new ArrayList<>(values.size());
    for (int i = 0; i < Math.min(values.size(), inputs.size()); i++) {
      arguments.add(new Term.Argument(inputs.get(i).name, values.get(i), row.position()));
    }
    return arguments;
  }
}
