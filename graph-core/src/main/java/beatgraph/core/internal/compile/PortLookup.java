package beatgraph.core.internal.compile;

import static beatgraph.core.internal.access.NodeInternals.portsOf;
import static beatgraph.core.internal.access.NodeInternals.prototypeOf;
import static java.util.Objects.requireNonNull;

import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.NodePorts;
import beatgraph.core.internal.port.PortBinding;
import beatgraph.core.internal.port.PortTrait;
import beatgraph.core.internal.port.PortType;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.internal.text.WireName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds ports by the names that a user gives from outside the graph. */
public final class PortLookup {
  private final Map<String, Vertex> byId = new LinkedHashMap<>();

  PortLookup(List<Vertex> vertices) {
    for (Vertex vertex : vertices) {
      if (vertex.role == Vertex.VertexRole.NODE
          && (vertex.type != null || vertex.subGraphOutputs != null)) {
        byId.putIfAbsent(vertex.id, vertex);
      }
    }
  }

  /** Returns every output of the kinds wanted. */
  public List<WatchedPort> all(Predicate<PortType> isWanted) {
    List<WatchedPort> all = new ArrayList<>();
    for (Vertex vertex : byId.values()) {
      for (String port : vertex.outputNames()) {
        Term term = vertex.outputTerm(new WireName(vertex.id, port), vertex.position).resolved();
        if (isWanted.test(ValueType.of(term).portType())) {
          fromTerm(vertex.id + "." + port, term).ifPresent(all::add);
        }
      }
    }
    return all;
  }

  /**
   * Returns the output with this name or, failing that, the input.
   *
   * @param text {@code id} or {@code id.port}
   * @throws IllegalArgumentException in words for the user
   */
  public WatchedPort find(String text) {
    String bare = text.startsWith("@") && !byId.containsKey(text) ? text.substring(1) : text;
    WireName name = WireName.parse(bare, byId::containsKey);
    Vertex vertex = byId.get(name.id());
    if (vertex == null) {
      throw new IllegalArgumentException(Messages.unknown("node", name.id(), byId.keySet()));
    }
    Optional<String> output =
        vertex.outputNames().stream()
            .filter(each -> name.port() == null || each.equalsIgnoreCase(name.port()))
            .findFirst();
    if (output.isEmpty() && name.port() != null && vertex.type != null) {
      List<InputBinding> inputs = portsOf(prototypeOf(vertex.type)).inputs;
      int index = PortBinding.indexOf(inputs, name.port());
      if (index >= 0 && inputs.get(index).type != PortTypes.LIST) {
        return fromInput(vertex, inputs.get(index), index);
      }
      List<String> ports = new ArrayList<>(vertex.outputNames());
      inputs.stream()
          .filter(each -> each.type != PortTypes.LIST)
          .forEach(each -> ports.add(each.name));
      String cause =
          index >= 0
              ? Messages.quote(text) + " has no single value"
              : Messages.quote(name.id())
                  + " has no port "
                  + Messages.quote(name.port())
                  + Messages.hint(name.port(), ports);
      throw new IllegalArgumentException(cause);
    }
    Term term = vertex.outputTerm(name, vertex.position).resolved();
    return fromTerm(vertex.id + "." + output.orElseThrow(), term)
        .orElseThrow(
            () -> new IllegalArgumentException(Messages.quote(text) + " has no single value"));
  }

  private static WatchedPort fromInput(Vertex vertex, InputBinding binding, int index) {
    List<ValueSource> parts =
        vertex.connections.stream()
            .filter(connection -> connection.input() == index)
            .map(InputConnection::sources)
            .findFirst()
            .orElse(
                Arrays.stream(binding.values)
                    .<ValueSource>map(
                        value -> new ValueSource.ConstantSource(value.number, value.object))
                    .toList());
    if (binding.type.is(PortTrait.READ_AS_COUNT)
        && parts.get(0) instanceof ValueSource.WireSource wire) {
      parts = count(wire.vertex(), wire.output());
    }
    return new WatchedPort(vertex.id + "." + binding.name, binding.type, parts);
  }

  private static Optional<WatchedPort> fromTerm(String name, Term term) {
    ValueType valueType = ValueType.of(term);
    if (term instanceof Term.OutputTerm outputTerm) {
      List<ValueSource> parts =
          valueType.portType().is(PortTrait.READ_AS_COUNT)
              ? count(outputTerm.vertex(), outputTerm.vertex().outputIndex(outputTerm.port()))
              : InputConversions.fromWire(outputTerm, valueType, false, false);
      return Optional.of(new WatchedPort(name, valueType.portType(), parts));
    }
    // A sub-graph's port that is given a constant, or a vector of wires.
    ProblemCollector problems = new ProblemCollector();
    InputConnector connector = new InputConnector(new Vertex(name, term.position()), problems);
    InputConnection connection =
        connector.connect(new NodePorts().addInput("", PortTypes.ANY, 0), 0, term, name, false);
    return connection == null || problems.errors() > 0
        ? Optional.empty()
        : Optional.of(new WatchedPort(name, valueType.portType(), connection.sources()));
  }

  private static List<ValueSource> count(Vertex vertex, int output) {
    Vertex counter = requireNonNull(vertex.noteCounters.get(output));
    return List.of(new ValueSource.WireSource(counter, 0, 0, ValueSource.Route.DIRECT));
  }
}
