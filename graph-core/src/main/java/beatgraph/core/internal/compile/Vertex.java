package beatgraph.core.internal.compile;

import static java.util.Objects.requireNonNull;

import beatgraph.core.graph.Position;
import beatgraph.core.internal.wiring.Cell;
import beatgraph.core.internal.wiring.Span;
import beatgraph.core.node.Kind;
import beatgraph.core.node.NodeType;
import beatgraph.core.node.PortInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One node of the expanded graph. A vertex with no type is a sub-graph's port, which stands for
 * another term, or a node whose type is unknown. Nothing changes a vertex after compilation.
 */
public final class Vertex {
  public final String id;
  public final Position position;

  /** Its place in the order of evaluation; -1 until it has one. */
  public int order = -1;

  public List<Binding> bindings = List.of();
  public boolean isSound;

  /** The clip that it is written in, and whose time it sees. */
  public @Nullable Cut clip;

  /** When each of an arrangement's slots plays. */
  List<Span> clips = List.of();

  @Nullable NodeType type;
  Role role = Role.NODE;
  List<Term.Argument> arguments = List.of();
  final List<Vertex> needs = new ArrayList<>(1);

  /** The picture so far, for an effect in a chain. */
  @Nullable Term upstream;

  /**
   * What a sub-graph's port is given, and what that comes to once other such ports are followed.
   */
  @Nullable Term given;

  @Nullable Term meaning;

  /** A sub-graph's outputs by name. */
  @Nullable Map<String, Vertex> results;

  /** The kind of a node's {@link Kind#ANY} ports. */
  @Nullable Shape any;

  /** For each notes output, the vertex that counts its notes. */
  Map<Integer, Vertex> counters = Map.of();

  /** What its readers are plugged into while they are checked: 0, and its part of a 3D scene. */
  final Cell standIn = new Cell(0);

  boolean readsBeats;
  boolean hasBadInput;

  enum Role {
    NODE,
    EXPRESSION,
    COUNTER,
    UNDERLAY
  }

  Vertex(String id, Position position) {
    this.id = id;
    this.position = position;
  }

  public NodeType type() {
    return requireNonNull(type);
  }

  public void forEachWire(Consumer<Source.Wire> visitor) {
    for (Binding binding : bindings) {
      binding.forEachWire(visitor);
    }
  }

  /** Returns what an output carries. */
  Shape shapeOf(int output) {
    PortInfo port = type().outputs().get(output);
    if (port.kind() == Kind.ANY) {
      return any == null ? Shape.NUMBER : any;
    }
    return new Shape(port.kind(), port.size());
  }

  /** Returns the index of the output with this name in any letter case, or -1. */
  int outputIndex(@Nullable String name) {
    List<PortInfo> outputs = type().outputs();
    for (int i = 0; i < outputs.size(); i++) {
      if (name == null || outputs.get(i).name().equalsIgnoreCase(name)) {
        return i;
      }
    }
    return -1;
  }

  List<String> outputNames() {
    return results != null
        ? List.copyOf(results.keySet())
        : type().outputs().stream().map(PortInfo::name).toList();
  }
}
