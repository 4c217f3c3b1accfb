package beatgraph.core.internal.compile;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Position;
import beatgraph.core.graph.Time;
import beatgraph.core.graph.Value;
import beatgraph.core.internal.wiring.Panel;
import beatgraph.core.internal.wiring.Port;
import beatgraph.core.internal.wiring.Samples;
import beatgraph.core.internal.wiring.Socket;
import beatgraph.core.node.Kind;
import beatgraph.core.node.Node;
import beatgraph.core.text.Numbers;
import beatgraph.core.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches what is written for one vertex with the inputs that its node declares. */
final class Binder {
  /**
   * The key under which an open node's inputs can stand, where their names collide with its own.
   */
  static final String GROUP = "uniforms";

  private static final Socket COMPONENT = new Panel().input("", Kind.NUMBER, 0);

  private final Vertex vertex;
  private final Problems problems;

  Binder(Vertex vertex, Problems problems) {
    this.vertex = vertex;
    this.problems = problems;
  }

  /** Sets the vertex's bindings, and returns the node that they were checked against. */
  Node bind(Instances instances) {
    Node node = Samples.of(vertex.type());
    List<Term.Argument> arguments = vertex.arguments;
    if (vertex.type().isOpen()) {
      List<Socket> own = Panel.of(node).inputs;
      List<Term.Argument> settings =
          arguments.stream().filter(argument -> isSetting(own, argument.name())).toList();
      vertex.bindings = bindAll(own, settings, vertex.id, false);
      int errors = problems.errors();
      node = instances.declared(vertex, problems::add);
      vertex.hasBadInput |= problems.errors() > errors || lacksSetting(own);
      arguments = ungrouped(Panel.of(node).inputs);
    }
    List<Socket> sockets = Panel.of(node).inputs;
    List<Binding> bindings = new ArrayList<>(bindAll(sockets, arguments, vertex.id, false));
    pipe(sockets, bindings);
    requireAll(sockets, arguments, bindings, vertex.id, vertex.position);
    vertex.bindings = List.copyOf(bindings);
    return node;
  }

  private static boolean isSetting(List<Socket> sockets, String name) {
    int index = Port.indexOf(sockets, name);
    return index >= 0 && sockets.get(index).isSetting;
  }

  private boolean lacksSetting(List<Socket> sockets) {
    return IntStream.range(0, sockets.size())
        .anyMatch(
            i ->
                sockets.get(i).isSetting
                    && sockets.get(i).isRequired
                    && !isBound(vertex.bindings, i));
  }

  /** Returns an open node's arguments with its group flattened, less any that can't be judged. */
  private List<Term.Argument> ungrouped(List<Socket> sockets) {
    List<Term.Argument> flat = new ArrayList<>();
    for (Term.Argument argument : vertex.arguments) {
      if (argument.name().equalsIgnoreCase(GROUP) && argument.term() instanceof Term.Fields group) {
        for (Term.Argument inner : group.arguments()) {
          String grouped = GROUP + "." + inner.name();
          String name = Port.indexOf(sockets, grouped) >= 0 ? grouped : inner.name();
          flat.add(new Term.Argument(name, inner.term(), inner.position()));
        }
      } else {
        flat.add(argument);
      }
    }
    flat.removeIf(argument -> vertex.hasBadInput && Port.indexOf(sockets, argument.name()) < 0);
    return flat;
  }

  private void pipe(List<Socket> sockets, List<Binding> bindings) {
    if (vertex.upstream == null) {
      return;
    }
    for (int i = 0; i < sockets.size(); i++) {
      if (sockets.get(i).isPiped && !isBound(bindings, i)) {
        Binding binding = bind(sockets.get(i), i, vertex.upstream, vertex.id, false);
        if (binding != null) {
          bindings.add(binding);
        }
        return;
      }
    }
    problems.error(
        vertex.position,
        vertex.id + " is in a chain, but has no free input for the picture so far");
  }

  private List<Binding> bindAll(
      List<Socket> sockets, List<Term.Argument> arguments, String owner, boolean inSetting) {
    List<Binding> bindings = new ArrayList<>(arguments.size());
    BitSet bound = new BitSet();
    for (int i = 0; i < arguments.size(); i++) {
      Term.Argument argument = arguments.get(i);
      // An expression's wires come in order, and there may be too many to search by name.
      int index =
          vertex.role == Vertex.Role.EXPRESSION ? i : Port.indexOf(sockets, argument.name());
      if (index < 0) {
        String unknown = Words.unknown("input", argument.name(), Port.names(sockets));
        problems.error(argument.position(), owner, unknown);
      } else if (bound.get(index)) {
        problems.error(argument.position(), "duplicate key " + Words.quote(argument.name()));
      } else {
        bound.set(index);
        Binding binding = bind(sockets.get(index), index, argument.term(), owner, inSetting);
        if (binding != null) {
          bindings.add(binding);
        }
      }
    }
    return bindings;
  }

  private void requireAll(
      List<Socket> sockets,
      List<Term.Argument> arguments,
      List<Binding> bindings,
      String owner,
      Position position) {
    for (int i = 0; i < sockets.size(); i++) {
      Socket socket = sockets.get(i);
      if (socket.isRequired && !isBound(bindings, i)) {
        vertex.hasBadInput = true;
        if (arguments.stream()
            .noneMatch(
                a -> a.name().equalsIgnoreCase(socket.name) && !isNull(a.term().resolved()))) {
          problems.error(position, owner + " needs " + Words.quote(socket.name));
        }
      }
    }
  }

  private static boolean isBound(List<Binding> bindings, int socket) {
    return bindings.stream().anyMatch(binding -> binding.socket() == socket);
  }

  static boolean isNull(Term term) {
    return term instanceof Term.Literal literal && literal.value() instanceof Value.Null;
  }

  /** Returns null if the input keeps its default, which it also does after an error. */
  @Nullable Binding bind(Socket socket, int index, Term written, String owner, boolean inSetting) {
    Term term = written.resolved();
    if (isNull(term)
        || (socket.canBeOff && term instanceof Term.Literal off && Literals.isOff(off.value()))) {
      return null;
    }
    // A wire that closes a cycle leads to a vertex that has no place in the order yet.
    if (term instanceof Term.Broken
        || (term instanceof Term.Link link && link.vertex().order < 0)) {
      vertex.hasBadInput = true;
      return null;
    }
    boolean isNamed = vertex.role == Vertex.Role.NODE && !socket.name.isEmpty();
    String name = isNamed ? owner + "." + socket.name : owner;
    try {
      return convert(socket, index, term, name, inSetting || socket.isSetting);
    } catch (IllegalArgumentException bad) {
      vertex.hasBadInput = true;
      problems.error(term.position(), name, String.valueOf(bad.getMessage()));
      return null;
    }
  }

  private @Nullable Binding convert(
      Socket socket, int index, Term term, String name, boolean isSetting) {
    Shape shape = shapeOf(socket, term);
    List<Source> parts = List.of();
    List<List<Binding>> rows = List.of();
    Time.Unit unit = Time.Unit.SECONDS;
    if (shape.kind() == Kind.LIST) {
      rows = rows(socket, term, name, isSetting);
    } else if (term instanceof Term.Link link) {
      if (isSetting) {
        throw new IllegalArgumentException("this is a setting, so it must be a constant");
      }
      parts = Sources.wired(link, shape, socket.isHeard, vertex.role == Vertex.Role.EXPRESSION);
    } else if (term instanceof Term.Items list && shape.isVector()) {
      parts = components(list, shape, name, isSetting);
    } else if (!(term instanceof Term.Literal literal)) {
      refuseDecimalComma(term, shape);
      String found = term instanceof Term.Items ? "a list" : "an object with no \"type\"";
      throw new IllegalArgumentException("expected " + shape.phrase() + ", not " + found);
    } else if (shape.kind() == Kind.NUMBER || shape.kind() == Kind.TIME) {
      Time amount = Sources.amount(literal.value(), socket);
      checkRange(amount, socket, term.position(), name, isSetting);
      unit = amount.unit();
      parts = List.of(Source.Constant.of(amount.amount()));
    } else {
      parts = Sources.constant(literal, shape, socket.choices);
    }
    vertex.readsBeats |= unit != Time.Unit.SECONDS;
    return new Binding(index, term.position(), parts, unit, rows);
  }

  /** In a .seq file, {@code 1,5} reads as a vector. */
  private static void refuseDecimalComma(Term term, Shape shape) {
    if (shape.kind() == Kind.NUMBER
        && term instanceof Term.Items list
        && list.items().size() == 2
        && list.items().get(0) instanceof Term.Literal first
        && first.value() instanceof Value.Text whole
        && list.items().get(1) instanceof Term.Literal second
        && second.value() instanceof Value.Text part) {
      Numbers.refuseDecimalComma(whole.text() + "," + part.text());
    }
  }

  private Shape shapeOf(Socket socket, Term term) {
    if (socket.takesImage && term instanceof Term.Link && Shape.of(term).kind() == Kind.IMAGE) {
      return new Shape(Kind.IMAGE, socket.cells.length);
    } else if (socket.kind != Kind.ANY) {
      return new Shape(socket.kind, socket.cells.length);
    }
    if (vertex.any == null) {
      Shape first = Shape.of(term);
      if (first.kind() == Kind.AUDIO
          || first.kind() == Kind.NOTES
          || first.kind() == Kind.OBJECT
          || first.kind() == Kind.LIGHT
          || first.kind() == Kind.TRIGGER) {
        throw new IllegalArgumentException(
            "expected " + Kind.ANY.phrase() + ", not " + first.phrase());
      }
      vertex.any = first;
    }
    return vertex.any;
  }

  private void checkRange(Time amount, Socket socket, Position at, String name, boolean isSetting) {
    boolean isBeatsAsSeconds = socket.kind == Kind.NUMBER && amount.unit() != Time.Unit.SECONDS;
    String outside =
        isBeatsAsSeconds && amount.amount() > 0
            ? null
            : Sources.outOfRange(amount.amount(), socket);
    if (outside != null && (isSetting || socket.kind == Kind.TIME)) {
      throw new IllegalArgumentException(outside);
    } else if (outside != null) {
      problems.warning(at, name, outside + "; the nearest value allowed is used");
    }
  }

  private List<Source> components(Term.Items list, Shape shape, String name, boolean isSetting) {
    int size = list.items().size();
    if (size != shape.size() && !(size == 3 && shape.size() == 4)) {
      String wanted = shape.kind() == Kind.COLOR ? "3 or 4" : Integer.toString(shape.size());
      throw new IllegalArgumentException("expected " + wanted + " components, not " + size);
    }
    List<Source> parts = new ArrayList<>(Collections.nCopies(shape.size(), Source.Constant.of(1)));
    for (int i = 0; i < size; i++) {
      Term item = list.items().get(i);
      if (isNull(item.resolved())) {
        throw new IllegalArgumentException("a component cannot be null");
      }
      Binding component = bind(COMPONENT, 0, item, name + "[" + i + "]", isSetting);
      if (component != null) {
        parts.set(i, component.parts().get(0));
      }
    }
    return parts;
  }

  private List<List<Binding>> rows(Socket list, Term term, String name, boolean isSetting) {
    Panel row = Panel.of(requireNonNull(list.rowFactory).get());
    vertex.readsBeats |= row.readsBeats;
    List<Term> items = term instanceof Term.Items many ? many.items() : List.of(term);
    List<List<Binding>> rows = new ArrayList<>(items.size());
    for (Term item : items) {
      String owner = name + "[" + rows.size() + "]";
      List<Term.Argument> arguments = columns(row.inputs, item.resolved(), owner);
      List<Binding> bindings = bindAll(row.inputs, arguments, owner, isSetting);
      requireAll(row.inputs, arguments, bindings, owner, item.position());
      rows.add(List.copyOf(bindings));
    }
    return rows;
  }

  private List<Term.Argument> columns(List<Socket> sockets, Term row, String owner) {
    if (row instanceof Term.Fields fields) {
      return fields.arguments();
    }
    List<Term> values =
        row instanceof Term.Items list && sockets.size() > 1 ? list.items() : List.of(row);
    if (values.size() > sockets.size()) {
      problems.error(row.position(), owner, "too many values for " + Port.names(sockets));
    }
    List<Term.Argument> arguments = new ArrayList<>(values.size());
    for (int i = 0; i < Math.min(values.size(), sockets.size()); i++) {
      arguments.add(new Term.Argument(sockets.get(i).name, values.get(i), row.position()));
    }
    return arguments;
  }
}
