package beatgraph.core.internal.compile;

import static java.util.Objects.requireNonNull;

import beatgraph.core.internal.wiring.Panel;
import beatgraph.core.internal.wiring.Port;
import beatgraph.core.internal.wiring.Samples;
import beatgraph.core.internal.wiring.Socket;
import beatgraph.core.node.Kind;
import beatgraph.core.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds ports by the names that a user gives from outside the graph. */
public final class Watches {
  private final Map<String, Vertex> byId = new LinkedHashMap<>();

  Watches(List<Vertex> vertices) {
    for (Vertex vertex : vertices) {
      if (vertex.role == Vertex.Role.NODE && (vertex.type != null || vertex.results != null)) {
        byId.putIfAbsent(vertex.id, vertex);
      }
    }
  }

  /** Returns every output of the kinds wanted. */
  public List<Watch> all(Predicate<Kind> isWanted) {
    List<Watch> all = new ArrayList<>();
    for (Vertex vertex : byId.values()) {
      for (String port : vertex.outputNames()) {
        Term term = new WireName(vertex.id, port).linkTo(vertex, vertex.position).resolved();
        if (isWanted.test(Shape.of(term).kind())) {
          watch(vertex.id + "." + port, term).ifPresent(all::add);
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
  public Watch find(String text) {
    String bare = text.startsWith("@") && !byId.containsKey(text) ? text.substring(1) : text;
    WireName name = WireName.parse(bare, byId::containsKey);
    Vertex vertex = byId.get(name.id());
    if (vertex == null) {
      throw new IllegalArgumentException(Words.unknown("node", name.id(), byId.keySet()));
    }
    Optional<String> output =
        vertex.outputNames().stream()
            .filter(each -> name.port() == null || each.equalsIgnoreCase(name.port()))
            .findFirst();
    if (output.isEmpty() && name.port() != null && vertex.type != null) {
      List<Socket> inputs = Panel.of(Samples.of(vertex.type)).inputs;
      int index = Port.indexOf(inputs, name.port());
      if (index >= 0 && inputs.get(index).kind != Kind.LIST) {
        return input(vertex, inputs.get(index), index);
      }
      List<String> ports = new ArrayList<>(vertex.outputNames());
      inputs.stream().filter(each -> each.kind != Kind.LIST).forEach(each -> ports.add(each.name));
      String cause =
          index >= 0
              ? Words.quote(text) + " has no single value"
              : Words.quote(name.id())
                  + " has no port "
                  + Words.quote(name.port())
                  + Words.hint(name.port(), ports);
      throw new IllegalArgumentException(cause);
    }
    Term term = name.linkTo(vertex, vertex.position).resolved();
    return watch(vertex.id + "." + output.orElseThrow(), term)
        .orElseThrow(
            () -> new IllegalArgumentException(Words.quote(text) + " has no single value"));
  }

  private static Watch input(Vertex vertex, Socket socket, int index) {
    List<Source> parts =
        vertex.bindings.stream()
            .filter(binding -> binding.socket() == index)
            .map(Binding::parts)
            .findFirst()
            .orElse(
                Arrays.stream(socket.cells)
                    .<Source>map(cell -> new Source.Constant(cell.number, cell.object))
                    .toList());
    if (socket.kind == Kind.NOTES && parts.get(0) instanceof Source.Wire wire) {
      parts = count(wire.vertex(), wire.output());
    }
    return new Watch(vertex.id + "." + socket.name, socket.kind, parts);
  }

  private static Optional<Watch> watch(String name, Term term) {
    Shape shape = Shape.of(term);
    if (term instanceof Term.Link link) {
      List<Source> parts =
          shape.kind() == Kind.NOTES
              ? count(link.vertex(), link.vertex().outputIndex(link.port()))
              : Sources.wired(link, shape, false, false);
      return Optional.of(new Watch(name, shape.kind(), parts));
    }
    // A sub-graph's port that is given a constant, or a vector of wires.
    Problems problems = new Problems();
    Binder binder = new Binder(new Vertex(name, term.position()), problems);
    Binding binding = binder.bind(new Panel().input("", Kind.ANY, 0), 0, term, name, false);
    return binding == null || problems.errors() > 0
        ? Optional.empty()
        : Optional.of(new Watch(name, shape.kind(), binding.parts()));
  }

  private static List<Source> count(Vertex vertex, int output) {
    Vertex counter = requireNonNull(vertex.counters.get(output));
    return List.of(new Source.Wire(counter, 0, 0, Source.Way.DIRECT));
  }
}
